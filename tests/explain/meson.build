modules += ['explain/arguments', 'explain/explain', 'explain/forced', 'explain/way_out']
if cadical.found()
  replay = declare_dependency(
    link_with: static_library('replay', 'replay.c', dependencies: harness))
  suites += {
    'explain/cases': [mixed, oracle, replay],
    'explain/backbone': [mixed, oracle, replay],
    'explain/failures': [mixed, allocator, replay],
    'explain/writers': [formats, solver, allocator],
  }
endif
