if not get_option('fuzz')
  subdir_done()
endif

foreach name : ['class', 'lesson', 'notation', 'progress', 'working']
  fuzzer = executable(
    'fuzz-' + name,
    'fuzz_' + name + '.c',
    link_args: '-fsanitize=fuzzer',
    dependencies: crcscope_dep,
  )
  test('fuzz-' + name, find_program('quick.sh'), args: [fuzzer, meson.current_source_dir() / 'seeds' / name], timeout: 300)
endforeach
