core_sources += files(
  'listings.c',
  'part.c',
  'snapshot.c',
  'turns.c',
)
