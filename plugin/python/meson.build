python = import('python').find_installation('python3', required: for_wheel)
if not python.found()
  subdir_done()
endif

if for_wheel and cadical.found() and not cadical_is_pic
  error('Python needs a CaDiCaL built with -fPIC: install libcadical-dev, or build yours so')
endif

# meson-python knows the package's folder only by this very string.
package = python.get_install_dir(pure: true, subdir: 'twomus')
if not for_wheel
  subdir('prefix')
endif

# All that the package needs of C, in one file that lies inside it.
libtwomus_python = shared_module('twomus-python',
  'glue/batch.c', 'glue/explain.c', 'glue/pickle.c', 'glue/problems.c', 'glue/text.c',
  'glue/watch.c',
  link_whole: [libtwomus.get_static_lib(), cadical_is_pic ? solver_archive : []],
  dependencies: [formats, solver_for_libraries],
  c_args: cc.get_supported_arguments('-fno-plt'),
  gnu_symbol_visibility: 'hidden',
  link_args: ['-Wl,--version-script=' + meson.current_source_dir() / 'glue/glue.map',
    '-Wl,-Bsymbolic'],
  link_depends: 'glue/glue.map',
  install: true,
  install_dir: package)

install_data(
  'twomus/__init__.py',
  'twomus/_binding.py',
  'twomus/_choices.py',
  'twomus/_handle.py',
  'twomus/_libraries.py',
  'twomus/_marco_hooks.py',
  'twomus/_marco_input.py',
  'twomus/_marco_workers.py',
  'twomus/_numbers.py',
  'twomus/_problem.py',
  'twomus/_question.py',
  'twomus/_sources.py',
  'twomus/_watch.py',
  'twomus/errors.py',
  'twomus/explanations.py',
  'twomus/formula.py',
  'twomus/listing.py',
  'twomus/marco.py',
  'twomus/py.typed',
  'twomus/solver.py',
  install_dir: package)
if cadical_is_pic
  install_data('CaDiCaL.LICENSE', install_dir: package)
endif
