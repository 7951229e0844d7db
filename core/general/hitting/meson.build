core_sources += files(
  'hitting.c',
  'prices.c',
  'residue.c',
  'transversals.c',
)
