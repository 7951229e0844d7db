# Finds the machine's CaDiCaL, and probes how it can be linked. Subprojects share one namespace, so
# the name leaves `cadical` to a parent project.
project('twomus-cadical', ['c', 'cpp'], meson_version: '>= 1.0.0')

# A parent project or pkg-config may offer CaDiCaL. Debian has only a header and an archive.
cpp = meson.get_compiler('cpp')
cadical = dependency('cadical', allow_fallback: false, required: false)
if not cadical.found()
  cadical = cpp.find_library('cadical', has_headers: 'cadical.hpp', required: false)
endif
if not cadical.found()
  subdir_done()
endif

# Upstream builds its archive without -fPIC. Then only programs and archives can hold it.
probe = '#include <cadical.hpp>\nint main() { return CaDiCaL::Solver().solve(); }'
is_built_here = cadical.type_name() == 'internal'
is_pic = is_built_here or cpp.links(probe,
  args: ['-fPIC', '-shared', '-Wl,-z,text'], dependencies: cadical, name: 'CaDiCaL in a library')
is_static_pie = not is_built_here and cpp.links(probe,
  args: ['-fPIE', '-static-pie'], dependencies: cadical, name: 'CaDiCaL in a static program')
if not is_pic
  warning('CaDiCaL was built without -fPIC, so the shared libraries will lack it')
endif

# C programs link it too, so it names the C++ runtime.
cc = meson.get_compiler('c')
cadical = declare_dependency(
  dependencies: [cadical, cc.find_library('stdc++', required: false), cc.find_library('m')])
