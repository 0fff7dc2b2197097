#pragma once

#include "practice/conversions.h"
