util_sources = files('memory.c', 'numbering.c')
util = declare_dependency(
  include_directories: project_root,
  link_with: static_library('util', util_sources,
    include_directories: project_root,
    gnu_symbol_visibility: 'hidden'))
