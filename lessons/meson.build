# The course, in its order.
lesson_files = files(
  '01-parity.md',
  '02-xor.md',
  '03-polynomials.md',
  '04-division.md',
  '05-augmentation.md',
  '06-receiver.md',
  '07-register.md',
  '08-errors.md',
  '09-generators.md',
  '10-standards.md',
  '11-checksum.md',
  '12-speed.md',
  '13-correction.md',
  '14-code.md',
)
