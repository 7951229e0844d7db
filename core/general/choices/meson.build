core_sources += files(
  'choosing.c',
  'clashes.c',
  'condensed.c',
  'heaviest_set.c',
  'nearby.c',
  'pair_lightest.c',
  'pair_muses.c',
  'pair_repairs.c',
  'pairs.c',
)
