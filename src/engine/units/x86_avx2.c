/* PCLMULQDQ with AVX2, whose XOR is twice as wide as its multiplier: Haswell and Zen 1, say. */
#include "engine/kernels.h"

#if HAVE_WIDE_X86_KERNELS

#define FEATURES "pclmul,avx2"
#include "engine/units/x86.h"

typedef uint64_t Lane __attribute__((vector_size(32)));

#include "engine/kernels/one_block.h"

const Kernels x86_avx2_kernels = {.name = "128-bit PCLMULQDQ with AVX2", COMMON_KERNELS};

#endif
