#include "figure/moment.h"

Moment moment_at_end(const Trace *trace, size_t tail_bits, Role tail_role)
{
    const size_t length = trace->input.length;
    return (Moment){trace, length, PHASE_RESULT, length - tail_bits, tail_role};
}

Moment moment_at(const Timeline *timeline, Position position, Form form)
{
    const Pass *pass = stage_pass(timeline, position.stage);
    const Trace *trace = form == FORM_DIRECT ? &pass->direct : &pass->division;
    Moment moment = moment_at_end(trace, trace->input.length - timeline->message.length,
                                  position.stage < STAGE_VERIFY ? ROLE_ZEROS : ROLE_REMAINDER);
    moment.low_first = timeline->notation.low_first;
    if (position.stage == STAGE_AUGMENT) {
        moment.bit = 0;
        moment.phase = PHASE_START;
    } else if (stage_divides(position.stage) && position.bit <= trace->input.length) {
        moment.bit = position.bit;
        moment.phase = position.phase;
    }
    return moment;
}
