/* What the peers' drivers share: one read of all the input, and one write of all the output. */
#ifndef PEER_H
#define PEER_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static char *peer_input, *peer_output, *peer_end;

/* Standard input must be a file. The output may be up to `growth` times as long. */
static inline void peer_start(size_t growth) {
	struct stat status;
	if (fstat(0, &status) != 0 || !S_ISREG(status.st_mode)) {
		fputs("peer: standard input must be a file\n", stderr);
		exit(2);
	}
	const size_t size = (size_t)status.st_size;
	peer_input = malloc(size + 1);
	peer_end = peer_output = malloc(growth * size + 64);
	if (!peer_input || !peer_output) abort();
	peer_input[fread(peer_input, 1, size, stdin)] = '\0';
}

static inline char *peer_word(void) {
	char *word = peer_input + strspn(peer_input, " \r\n");
	peer_input = word + strcspn(word, " \r\n");
	if (*peer_input) *peer_input++ = '\0';
	return word;
}

static inline unsigned long peer_number(void) {
	unsigned long value = 0;
	while (*peer_input && *peer_input < '0') peer_input++;
	while (*peer_input >= '0') value = value * 10 + (unsigned long)(*peer_input++ - '0');
	return value;
}

static inline int peer_finish(void) {
	const size_t size = (size_t)(peer_end - peer_output);
	return fwrite(peer_output, 1, size, stdout) != size;
}

#endif
