core_sources += files(
  'mending.c',
  'moves.c',
  'repair_list.c',
  'seeker.c',
  'tour.c',
  'witnesses.c',
)
