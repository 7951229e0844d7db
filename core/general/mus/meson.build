core_sources += files(
  'deletion.c',
  'general.c',
  'rotation.c',
)
