/** Hydraulic parts that know no machine: cylinders, their catalogues and a power-regulated pump. All in SI units. */
package org.boomwright.hydraulics;
