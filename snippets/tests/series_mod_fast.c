#include "../series_mod_fast.h"

#include "series_mod_suite.h"
