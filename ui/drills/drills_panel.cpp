#include "ui/drills/drills_panel.h"
