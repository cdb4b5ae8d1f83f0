subdir('visualizer')

foreach name : ['libraries', 'cksum', 'class', 'identify']
  program = executable(
    'bench-' + name,
    name + '.c',
    dependencies: [support_dep, name == 'libraries' ? peers_dep : []],
  )
  benchmark(name, program, env: test_environment, depends: crcscope, timeout: 600)
endforeach
