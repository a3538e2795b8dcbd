#include "ui/selfcheck/self_check_panel.h"
