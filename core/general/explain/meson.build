core_sources += files(
  'argue.c',
  'backbone.c',
  'cases.c',
  'causes.c',
  'layout.c',
  'proof.c',
  'reason.c',
)
