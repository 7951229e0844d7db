core_sources += files(
  'bypass.c',
  'economise.c',
  'flip.c',
  'glance.c',
  'grow.c',
  'recognise.c',
  'rotate.c',
  'shrink.c',
  'solve.c',
  'tighten.c',
)
