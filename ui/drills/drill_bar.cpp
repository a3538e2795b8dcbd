#include "ui/drills/drill_bar.h"
