python = import('python').find_installation('python3', required: false)
if not python.found()
  subdir_done()
endif

prefix = get_option('prefix')
packages = prefix / python.get_install_dir(pure: true)

# On Debian, Python does not search Meson's choice for /usr/local or ~/.local.
searched = run_command(python, '-c',
  'import site; print(*site.getsitepackages(), site.getusersitepackages(), sep="\\n")',
  check: true).stdout().split('\n')
foreach folder : get_option('python.purelibdir') == '' ? searched : []
  if folder.startswith(prefix / 'lib/')
    packages = folder
    break
  endif
endforeach

relative = [python, '-c', 'import os, sys; print(os.path.relpath(*sys.argv[1:]))']
paths = {
  'LIBRARY': run_command(relative, prefix / get_option('libdir') / 'libtwomus.so.1',
    packages / 'twomus', check: true).stdout().strip(),
  'PACKAGES': run_command(relative, packages, prefix / get_option('bindir'),
    check: true).stdout().strip(),
}

install_data(
  'twomus/__init__.py', 'twomus/_binding.py', 'twomus/_marco_hooks.py', 'twomus/_watch.py',
  'twomus/errors.py', 'twomus/marco.py', 'twomus/py.typed', 'twomus/solver.py',
  configure_file(input: 'library_path.txt.in', output: 'library_path.txt', configuration: paths),
  install_dir: packages / 'twomus')
configure_file(input: 'twomus-marco.in', output: 'twomus-marco', configuration: paths,
  install_dir: get_option('bindir'), install_mode: 'rwxr-xr-x')
