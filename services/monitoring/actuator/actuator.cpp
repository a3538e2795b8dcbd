#include "services/monitoring/actuator/actuator.h"
