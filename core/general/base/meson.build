core_sources += files(
  'occurrences.c',
  'part.c',
  'scheduler.c',
  'snapshot.c',
)
