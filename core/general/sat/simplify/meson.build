core_sources += files(
  'eliminate.c',
  'labels.c',
  'simplify.c',
  'store.c',
  'subsume.c',
)
