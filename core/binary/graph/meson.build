core_sources += files(
  'components.c',
  'regular.c',
)
