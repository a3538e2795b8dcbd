#include "services/monitoring/alerts/alerts.h"
