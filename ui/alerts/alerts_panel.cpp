#include "ui/alerts/alerts_panel.h"
