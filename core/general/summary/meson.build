core_sources += files(
  'census.c',
  'mcs_census.c',
  'summarise.c',
  'summary.c',
  'tally.c',
)
