includes = include_directories('.', '../assets')

# By name: dependency('curses') may pick a narrow library.  Its own flags would lower
# _XOPEN_SOURCE, so only its headers and libraries are taken.
ncursesw = dependency('ncursesw')
curses_headers = ncursesw.get_variable(pkgconfig: 'includedir', default_value: '')
curses = declare_dependency(
  compile_args: curses_headers in ['', '/usr/include'] ? [] : ['-isystem', curses_headers],
  dependencies: ncursesw.partial_dependency(link_args: true, links: true),
)

libraries = [
  curses,
  dependency('jansson'),
  dependency('libcmark'),
  dependency('threads'),
  cc.find_library('m', required: false),
]

# Each folder includes only those before it.
sources = []
foreach folder : [
  'base',
  'core',
  'analysis',
  'engine',
  'notation',
  'trace',
  'narration',
  'figure',
  'render',
  'tutor',
  'story',
  'view',
  'app',
  'os',
  'term',
  'cli',
]
  subdir(folder)
endforeach

internal = static_library(
  'crcscope',
  sources,
  embedded_source,
  c_args: '-DCRCSCOPE_VERSION="@0@"'.format(meson.project_version()),
  include_directories: includes,
  dependencies: libraries,
)
crcscope_dep = declare_dependency(
  link_with: internal,
  include_directories: includes,
  dependencies: libraries,
)

# Linked whole, so that two files that define one name fail to build and not at run time.
crcscope = executable(
  'crcscope',
  'cli/main.c',
  link_whole: internal,
  include_directories: includes,
  dependencies: libraries,
  install: true,
)
