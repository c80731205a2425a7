#include "../series_mod.h"

#include "series_mod_suite.h"
