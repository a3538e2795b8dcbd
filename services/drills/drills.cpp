#include "services/drills/drills.h"
