core_sources += files(
  'argue.c',
  'backbone.c',
  'cases.c',
  'causes.c',
  'layout.c',
  'local_cases.c',
  'local_reason.c',
  'local_sieve.c',
  'proof.c',
  'reason.c',
  'sieve.c',
  'waiting.c',
)
