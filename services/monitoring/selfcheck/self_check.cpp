#include "services/monitoring/selfcheck/self_check.h"
