core_sources += files(
  'bottlenecks.c',
  'dead_ends.c',
  'deepening.c',
  'enumerate.c',
  'leaders.c',
  'reference.c',
  'ring_passes.c',
  'ring_walk.c',
  'shard.c',
  'unit_walk.c',
)
