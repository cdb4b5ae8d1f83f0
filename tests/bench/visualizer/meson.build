foreach name : ['analysis', 'stepping']
  program = executable('bench-' + name, name + '.c', dependencies: support_dep)
  benchmark(name, program, env: test_environment, depends: crcscope, timeout: 600)
endforeach
