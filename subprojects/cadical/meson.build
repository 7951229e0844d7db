# The system's CaDiCaL: a static C++ library with a C header, and no pkg-config file.
project('cadical', 'c')

cc = meson.get_compiler('c')
cadical_dep = cc.find_library('cadical', has_headers: 'ccadical.h', required: false)
if cadical_dep.found()
  cadical_dep = declare_dependency(
    dependencies: [cadical_dep, cc.find_library('stdc++'), cc.find_library('m')])
endif
