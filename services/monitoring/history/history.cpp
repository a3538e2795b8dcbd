#include "services/monitoring/history/history.h"
