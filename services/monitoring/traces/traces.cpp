#include "services/monitoring/traces/traces.h"
