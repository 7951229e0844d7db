generators = declare_dependency(
  dependencies: util,
  link_with: static_library('generators',
    'generators/cnf.c', 'generators/parts.c', 'generators/reductions.c', 'generators/shapes.c',
    dependencies: [util, twomus_dep.partial_dependency(includes: true)]))

generate = executable('twomus-generate', 'generators/main.c',
  dependencies: [generators, twomus_dep.partial_dependency(includes: true)])

executable('stopwatch', 'stopwatch.c', c_args: '-D_DEFAULT_SOURCE')
executable('digest', 'digest.c', c_args: '-D_GNU_SOURCE', dependencies: util)
executable('reading', 'reading.c', dependencies: formats)
executable('stopping', 'stopping.c', dependencies: formats)
if cadical.found()
  executable('choices', 'choices.c', dependencies: [formats, solver, cadical])
  executable('first_core', 'first_core.c', dependencies: [formats, solver])
  executable('subsets', 'subsets.c', dependencies: [generators, formats, cadical])
endif
