core_sources += files(
  'argue.c',
  'backbone.c',
  'cases.c',
  'causes.c',
  'filtering.c',
  'layout.c',
  'local_cases.c',
  'local_filtering.c',
  'local_reason.c',
  'proof.c',
  'reason.c',
  'waiting.c',
)
