core_sources += files(
  'decomposition.c',
  'hash_index.c',
  'natural.c',
  'occurrences.c',
  'part.c',
  'scheduler.c',
  'snapshot.c',
)
