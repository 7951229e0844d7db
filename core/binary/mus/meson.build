core_sources += files(
  'flip.c',
  'grow.c',
  'lookahead.c',
  'minimise.c',
  'model_rotation.c',
  'recognise.c',
  'redundancy.c',
  'shrink.c',
  'solve.c',
  'sparse_core.c',
)
