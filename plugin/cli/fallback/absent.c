#include "plugin/cli/fallback/fallback.h"

const fallback *const general_back_end = NULL;
