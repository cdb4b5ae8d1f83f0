#include "render/checksum.h"

#include "figure/checksum.h"

/* A long sum is cut into figures of about this many rows, so that each fits a page. */
enum {
    FIGURE_ROWS = 40
};

void write_checksum(Document *document, const ChecksumTrace *trace, Position last)
{
    Figure figure = {0};
    Stepper stepper = checksum_stepper(trace, (Position){0});
    do {
        const Position moment = stepper.at;
        if (figure.height >= FIGURE_ROWS && moment.phase == CHECKSUM_ADD) {
            document_figure(document, &figure);
        }
        SumRow rows[MOST_SUM_ROWS];
        const size_t count = checksum_rows(trace, moment, rows);
        for (size_t i = 0; i < count; i++) {
            figure_sum_row(&figure, trace, &rows[i], SUM_SHOWN);
        }
    } while (position_before(stepper.at, last) && stepper_move(&stepper, MOVE_FORWARD));
    document_figure(document, &figure);
}
