core_sources += files(
  'decomposition.c',
  'occurrences.c',
  'part.c',
  'scheduler.c',
  'snapshot.c',
)
