#include "tutor/grade/slip.h"

static const struct {
    const char *id;
    const char *advice;
} slips[] = {
    [SLIP_NONE] = {"", ""},
    [SLIP_NO_ZEROS] = {"no-zeros", "The zeros were not appended. They make room for the CRC: one "
                                   "fewer than the generator has bits."},
    [SLIP_EXTRA_ZERO] = {"extra-zero", "There is one zero too many. Append one fewer than the "
                                       "generator has bits."},
    [SLIP_ZERO_COUNT] = {"zero-count", "The number of zeros is wrong. Append one fewer than the "
                                       "generator has bits."},
    [SLIP_NEEDLESS_ZEROS] = {"needless-zeros", "The receiver appends no zeros: the CRC already "
                                               "stands in their place."},
    [SLIP_DIVIDEND] = {"miscopied-dividend", "The dividend seems to have been copied wrongly."},
    [SLIP_GENERATOR] = {"miscopied-generator", "The generator seems to have been copied wrongly."},
    [SLIP_REVERSED_GENERATOR] = {"reversed-generator", "The generator is back to front. Its "
                                                       "highest power goes on the left."},
    [SLIP_LEADING_ZERO] = {"leading-zero",
                           "The bits being divided start with 0, so the generator is not "
                           "subtracted here. Subtract zeros, or just bring down the next bit."},
    [SLIP_TOO_SMALL] = {"too-small",
                        "A subtraction was passed over. Subtract the generator whenever the bits "
                        "being divided start with 1, even if they look too small."},
    [SLIP_TOO_FAR] = {"too-far", "The division was already over: no bits are left to bring down."},
    [SLIP_BORROW] = {"integer-division",
                     "This looks like ordinary subtraction, with a borrow. Use XOR: 1 where the "
                     "two bits differ and 0 where they agree, each column on its own."},
    [SLIP_CARRY] = {"carry", "This looks like ordinary addition, with a carry. Use XOR: 1 where "
                             "the two bits differ and 0 where they agree, each column on its own."},
    [SLIP_XOR] = {"xor", "This looks like a slip in the XOR. Each column gives 1 where its two "
                         "bits differ and 0 where they agree."},
    [SLIP_BRING_DOWN] = {"bring-down",
                         "The XOR looks right, but the bits after it are not the dividend's next "
                         "bits."},
    [SLIP_SHORT_ROW] = {"short-row", "Too few bits were brought down for the next subtraction."},
    [SLIP_SKIPPED] = {"skipped-step", "This row belongs further down: a step was left out."},
    [SLIP_NOT_BITS] = {"not-bits", "This row holds something other than 0 and 1."},
    [SLIP_MISCOPIED_ROW] = {"miscopied-row",
                            "This row seems to have been written down wrongly. The "
                            "rows after it follow from the right one."},
    [SLIP_UNFINISHED] = {"unfinished",
                         "The rows are right as far as they go, but the division is not finished."},
    [SLIP_DROPPED_ZEROS] = {"dropped-zeros", "The remainder keeps its leading zeros: it has one "
                                             "bit fewer than the generator."},
    [SLIP_REMAINDER] = {"remainder", "The division is right, but this is not its remainder, which "
                                     "has one bit fewer than the generator."},
    [SLIP_CODEWORD] = {"codeword", "The division is right. The codeword is the data followed by "
                                   "the CRC, which takes the place of the zeros."},
    [SLIP_QUOTIENT] = {"quotient",
                       "Only the quotient is wrong. It gains a bit at every step: 1 where the "
                       "generator is subtracted and 0 where it is not."},
};

const char *slip_id(Slip slip)
{
    return slips[slip].id;
}

const char *slip_advice(Slip slip)
{
    return slips[slip].advice;
}
