#include "render/checksum.h"

#include "figure/checksum.h"

/* A long sum is cut into figures of about this many rows, so that each fits a page. */
enum {
    FIGURE_ROWS = 40
};

void write_checksum(Document *document, const ChecksumTrace *trace, ChecksumMoment last)
{
    Figure figure = {0};
    ChecksumMoment moment = {0};
    do {
        if (figure.height >= FIGURE_ROWS && moment.phase == CHECKSUM_ADD) {
            document_figure(document, &figure);
        }
        SumRow rows[MOST_SUM_ROWS];
        const size_t count = checksum_rows(trace, moment, rows);
        for (size_t i = 0; i < count; i++) {
            figure_sum_row(&figure, trace, &rows[i], SUM_SHOWN);
        }
    } while ((moment.phase != last.phase || moment.word != last.word) &&
             checksum_next(trace, &moment));
    document_figure(document, &figure);
}
