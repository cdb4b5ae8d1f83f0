/* Writes files as the C table that base/embedded.h declares.  usage: embed OUTPUT FILE… */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool write_array(FILE *output, int number, const char *path)
{
    FILE *input = fopen(path, "rb");
    if (!input) {
        perror(path);
        return false;
    }
    fprintf(output, "static const unsigned char file_%d[] = {\n", number);
    for (int byte = fgetc(input); byte != EOF; byte = fgetc(input)) {
        fprintf(output, "%d,%s", byte, byte == '\n' ? "\n" : "");
    }
    fputs("0};\n", output);
    const bool read_whole = !ferror(input);
    fclose(input);
    return read_whole;
}

int main(int argc, char **argv)
{
    FILE *output = argc > 1 ? fopen(argv[1], "w") : NULL;
    if (!output) {
        perror("embed: the output");
        return EXIT_FAILURE;
    }
    bool ok = true;
    fputs("#include \"base/embedded.h\"\n", output);
    for (int i = 2; i < argc; i++) {
        ok = write_array(output, i, argv[i]) && ok;
    }
    fputs("const EmbeddedFile embedded_files[] = {\n", output);
    for (int i = 2; i < argc; i++) {
        fprintf(output, "{\"%s\", (const char *)file_%d, sizeof file_%d - 1},\n",
                base_name(argv[i]), i, i);
    }
    fputs("{NULL, NULL, 0}};\n", output);
    return fclose(output) == 0 && ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
