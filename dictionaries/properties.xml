<?xml version="1.0" encoding="UTF-8"?>
<dictionary version="1">
  <!-- Material properties by the names that files give them. Names match without case, spaces or
       punctuation. A name belongs in `aliases` only if it has one dimension wherever it is used;
       doubtful ones are `hints`. Ranges are in SI and span foams, gases, tissue and tungsten. -->
  <qualifiers words="design characteristic allowable exp experimental calc predicted computed estimated initial reference
    ref default property material mat x y z ab bc ca ba cb direction dir axis in the plane axial normal isotropic
    orthotropic dry wet green static secant instantaneous effective equivalent true engineering rt room solid fluid standard"/>
  <qualifiers role="value" words="value values val wert data magnitude amount scalar float double real array list item
    min max minimum maximum low high lower upper mean avg average median nominal typical typ measured calculated actual required
    xx yy zz xy xz yz yx zx zy longitudinal transverse radial tangential parallel perpendicular"/>
  <qualifiers role="spread" words="delta difference diff change rise drop increment tolerance tol uncertainty error err
    deviation dev std stdev stddev sd sem ci scatter amplitude"/>
  <qualifiers role="row" words="point points datapoint datapoints row rows entry entries table curve measurement measurements
    constant linear"/>

  <!-- Mass and size -->
  <property name="density" dimension="MASS DENSITY" also="AREA DENSITY; LINE DENSITY; SPECIFIC WEIGHT" range="1e-4 25000" usual-units="lb/in^3 lb/ft^3"
    aliases="mass density; rho; ρ; dens; den; bulk density; apparent density; volumetric mass; Dichte; Rohdichte; densité; masse volumique; densidad; densità; mass per unit volume; mass per volume"/>
  <property name="areal density" dimension="AREA DENSITY" aliases="area density; surface density; areal weight; grammage; mass per area"/>
  <property name="linear density" dimension="LINE DENSITY" aliases="line density; mass per length"/>
  <property name="specific weight" dimension="SPECIFIC WEIGHT" also="MASS DENSITY; DIMENSIONLESS" aliases="unit weight; weight density"/>
  <property name="specific volume" dimension="SPECIFIC VOLUME"/>
  <property name="mass" dimension="MASS" also="MOLAR MASS" hints="weight; weight loss"/>
  <property name="molar mass" dimension="MOLAR MASS" also="MASS" aliases="molecular weight; molecular mass"/>
  <property name="length" dimension="LENGTH"
    aliases="thickness; width; height; depth; diameter; radius; ply thickness; layer thickness; wall thickness; gauge length; grain size; particle size; fiber diameter; fibre diameter; crack length; displacement; wavelength; Dicke"/>
  <property name="area" dimension="AREA" aliases="cross section area; cross sectional area"/>
  <property name="volume" dimension="VOLUME" aliases="section modulus"/>
  <property name="angle" dimension="ANGLE" endings="angle" aliases="angle of friction; angle of internal friction; angle of repose; fiber orientation"/>

  <!-- Stiffness -->
  <property name="Young's modulus" dimension="PRESSURE" range="10 1.3e12" usual-units="ksi Msi"
    symbols="E; Et; Ec; Es; E0; E_L; E_T; E_R" hints="e"
    aliases="Ex; Ey; Ez; E1; E2; E3; E11; E22; E33; Exx; Eyy; Ezz; young; youngs; young modulus; elastic modulus; modulus of elasticity; elasticity modulus; tensile modulus; modulus; E modulus; emod; moe; E-Modul; Elastizitätsmodul; module de Young; module d'Young; Ecm; youngs mod; young mod; elastic mod; modulus elasticity"/>
  <property name="shear modulus" dimension="PRESSURE" range="3 6e11" typical="1e5 3e11" symbols="G; G_s"
    aliases="Gxy; Gxz; Gyz; Gzx; G12; G13; G23; G31; modulus of rigidity; rigidity modulus; G modulus; Schubmodul; G-Modul; shear mod; GLT; GLR; GRT"/>
  <property name="bulk modulus" dimension="PRESSURE" range="100 1e15" typical="1e5 5e11" aliases="Kompressionsmodul; bulk mod"/>
  <property name="other modulus" dimension="PRESSURE" hints="modulus; stiffness; C11; C12; C44; K"
    aliases="tangent modulus; hardening modulus; flexural modulus; bending modulus; compressive modulus; compression modulus; storage modulus; loss modulus; creep modulus; plastic modulus; Lamé lambda; Lamé mu; first Lamé parameter; C10; C01; Etan; kinematic hardening modulus; isotropic hardening modulus"/>
  <property name="compressibility" dimension="COMPRESSIBILITY" aliases="incompressibility parameter"/>
  <property name="spring stiffness" dimension="STIFFNESS" aliases="spring constant; spring rate" hints="stiffness; k; tear; peel"/>
  <property name="Poisson's ratio" dimension="DIMENSIONLESS" range="2e-5 5"
    aliases="poisson; poissons; poisson ratio; poisson coefficient; nu; ν; nuxy; nuxz; nuyz; prxy; prxz; pryz; pr; Querkontraktionszahl; Querdehnzahl; Poissonzahl; coefficient de Poisson; Poisson number; v12; v13; v23; v21"/>

  <!-- Strength -->
  <property name="yield strength" dimension="PRESSURE" range="10 3e10" typical="5e6 2e9"
    aliases="yield; yield stress; yield point; yield limit; yield str; tensile yield strength; yield tensile strength; tensile yield stress; strength tensile yield; compressive yield strength; proof stress; proof strength; elastic limit; sigma y; sigy; sigyld; sy; fy; fty; ys; Rp02; ReH; Streckgrenze; Dehngrenze; fyk; fyd; Fcy; Syt; ReL; tensile yield; compressive yield; yield strength tension; yield strength compression"/>
  <property name="tensile strength" dimension="PRESSURE" range="10 1.5e11" typical="1e6 4e9" symbols="Rm; Xt; Yt; Zt"
    aliases="ultimate tensile strength; tensile ultimate strength; strength tensile ultimate; ultimate strength; ultimate stress; ultimate tensile stress; ult str; uts; sigxt; ftu; fu; su; Zugfestigkeit; Sut; fctm; fctk; tensile ultimate"/>
  <property name="compressive strength" dimension="PRESSURE" range="10 2e11" typical="1e6 4e9" symbols="Xc; Yc; Zc"
    aliases="compression strength; ultimate compressive strength; compressive ultimate strength; crushing strength; sigxc; fck; Druckfestigkeit; fc; fcm; fcd; ultimate compressive stress; unconfined compressive strength"/>
  <property name="stress" dimension="PRESSURE" hints="strength; strengths; sigma; p; Re; S12"
    aliases="pressure; shear strength; ultimate shear strength; interlaminar shear strength; flexural strength; bending strength; modulus of rupture; bearing strength; fatigue strength; fatigue limit; endurance limit; creep strength; rupture strength; fracture strength; strength coefficient; cohesion; shear stress; tensile stress; compressive stress; flow stress; alternating stress; residual stress; failure stress; vapor pressure; vapour pressure; critical pressure; Fsu; Fbru; Fbry; ILSS; bond strength; cohesive strength; undrained shear strength; fatigue strength coefficient; cyclic strength coefficient"/>
  <property name="force" dimension="FORCE" hints="load"/>
  <property name="torque" dimension="TORQUE" hints="moment"/>
  <property name="fracture toughness" dimension="FRACTURE TOUGHNESS" also="ENERGY PER AREA" range="100 5e8"
    aliases="KIc; K1c; stress intensity factor; critical stress intensity factor; Bruchzähigkeit" hints="toughness"/>
  <property name="fracture energy" dimension="ENERGY PER AREA" aliases="GIc; GIIc; energy release rate; critical energy release rate; surface energy" hints="impact; impact strength; charpy; izod; toughness"/>
  <property name="impact energy" dimension="ENERGY" also="ENERGY PER AREA; ENERGY PER LENGTH" hints="energy; impact; impact strength; charpy; izod"/>
  <property name="impact energy per width" dimension="ENERGY PER LENGTH" hints="impact; impact strength; izod"/>
  <property name="specific strength" dimension="SPECIFIC ENERGY" also="LENGTH" aliases="specific modulus; specific stiffness; strength to weight ratio; stiffness to weight ratio; strength to density ratio"/>

  <!-- Heat -->
  <property name="temperature" dimension="TEMPERATURE" endings="temperature; temp; temperatur" hints="T; Tm; Tc; point; temperatures"
    aliases="temp; melting point; boiling point; freezing point; softening point; flash point; Curie point; solidus; liquidus; glass transition; Tg; Tmelt; Tref; Tlow; Thigh; Temperatur; Schmelzpunkt; Schmelztemperatur; Tmax; Tmin; Tsolidus; Tliquidus; Troom; HDT; point T; row T; value T; entry T; data T"/>
  <property name="temperature difference" dimension="TEMPERATURE" difference="true" aliases="delta T; ΔT; superheat; undercooling; temperature offset; thermal shock resistance; activation temperature; Debye temperature; Sutherland temperature" symbols="dT"/>
  <property name="thermal conductivity" dimension="THERMAL CONDUCTIVITY" also="ELECTRICAL CONDUCTIVITY" range="1e-4 50000" typical="0.02 450" hints="k; lambda; λ; kappa"
    aliases="conductivity; heat conductivity; thermal cond; kxx; kyy; kzz; Wärmeleitfähigkeit; Waermeleitfaehigkeit; conductivité thermique; therm cond; therm conductivity"/>
  <property name="specific heat" dimension="SPECIFIC HEAT" also="HEAT CAPACITY; VOLUMETRIC HEAT CAPACITY; MOLAR HEAT CAPACITY" range="20 20000" usual-units="kJ/(kg*K) Btu/(lb*degF)" typical="120 4300" hints="c; cv"
    aliases="specific heat capacity; heat capacity; cp; spezifische Wärmekapazität; Wärmekapazität; spezifische Wärme; chaleur spécifique; spec heat"/>
  <property name="specific gas constant" dimension="SPECIFIC HEAT" aliases="specific entropy"/>
  <property name="thermal resistivity" dimension="THERMAL RESISTIVITY"/>
  <property name="volumetric heat capacity" dimension="VOLUMETRIC HEAT CAPACITY"/>
  <property name="thermal expansion" dimension="THERMAL EXPANSION" range="1e-12 1" typical="1e-6 3e-4" usual-units="1e-6/K" hints="alpha; α; expansion"
    aliases="thermal expansion coefficient; thermal expansion coeff; coefficient of thermal expansion; expansion coefficient; linear expansion coefficient; linear thermal expansion; thermal expansion linear; linear thermal expansion coefficient; coefficient of linear thermal expansion; volumetric thermal expansion coefficient; heat expansion coeff; heat expansion coefficient; thermal expansivity; cte; clte; alpx; alpy; alpz; Wärmeausdehnungskoeffizient; Wärmeausdehnung; Ausdehnungskoeffizient; thermal exp; coeff thermal expansion; thermal expansion coef; coefficient thermal expansion"/>
  <property name="thermal diffusivity" dimension="DIFFUSIVITY" aliases="diffusivity; diffusion coefficient; binary diffusivity; Temperaturleitfähigkeit"/>
  <property name="latent heat" dimension="SPECIFIC ENERGY" also="MOLAR ENERGY; ENERGY DENSITY"
    aliases="latent heat of fusion; heat of fusion; latent heat of vaporization; heat of vaporization; specific enthalpy; specific energy; latent heat fusion"/>
  <property name="heat transfer coefficient" dimension="HEAT TRANSFER COEFFICIENT" aliases="film coefficient; convection coefficient; htc; gap conductance"/>
  <property name="Stefan-Boltzmann constant" dimension="RADIATION CONSTANT" range="5.5e-8 5.8e-8" aliases="Stefan Boltzmann"/>
  <property name="heat flux" dimension="HEAT FLUX"/>
  <property name="activation energy" dimension="MOLAR ENERGY" also="ENERGY; SPECIFIC ENERGY"/>
  <property name="heating rate" dimension="HEATING RATE" aliases="cooling rate"/>

  <!-- Fluids, waves and time -->
  <property name="dynamic viscosity" dimension="DYNAMIC VISCOSITY" also="KINEMATIC VISCOSITY" aliases="viscosity; visc; absolute viscosity; Viskosität" hints="mu; eta"/>
  <property name="kinematic viscosity" dimension="KINEMATIC VISCOSITY"/>
  <property name="surface tension" dimension="SURFACE TENSION" aliases="dpm surften"/>
  <property name="speed of sound" dimension="VELOCITY" range="10 20000" aliases="sound speed; sound velocity; wave speed; Schallgeschwindigkeit"/>
  <property name="velocity" dimension="VELOCITY" also="ANGULAR VELOCITY; FREQUENCY" aliases="hydraulic conductivity" hints="speed"/>
  <property name="gravity" dimension="ACCELERATION" typical="9.75 10" aliases="gravitational acceleration"/>
  <property name="acceleration" dimension="ACCELERATION"/>
  <property name="time" dimension="TIME" aliases="duration; relaxation time; exposure time; retardation time; cure time; gel time; time constant"/>
  <property name="strain rate" dimension="RATE" aliases="shear rate; critical shear rate; plastic strain rate"/>
  <property name="frequency" dimension="FREQUENCY" also="ANGULAR VELOCITY"/>
  <property name="power" dimension="POWER" aliases="rated power"/>

  <!-- Electromagnetics -->
  <property name="electrical conductivity" dimension="ELECTRICAL CONDUCTIVITY" aliases="electric conductivity; elektrische Leitfähigkeit; electrical sigma; electric sigma"/>
  <property name="electrical resistivity" dimension="ELECTRICAL RESISTIVITY" also="THERMAL RESISTIVITY" aliases="resistivity; electric resistivity; volume resistivity; spezifischer Widerstand; electrical rho; electric rho"/>
  <property name="surface resistivity" dimension="ELECTRICAL RESISTANCE" aliases="sheet resistance; electrical resistance"/>
  <property name="dielectric strength" dimension="ELECTRIC FIELD STRENGTH" aliases="breakdown strength; Durchschlagfestigkeit"/>
  <property name="absolute permittivity" dimension="PERMITTIVITY" aliases="vacuum permittivity" hints="permittivity"/>
  <property name="magnetic permeability" dimension="MAGNETIC PERMEABILITY" range="1e-7 0.9" aliases="absolute permeability; vacuum permeability" hints="permeability"/>
  <property name="coercivity" dimension="MAGNETIC FIELD STRENGTH" aliases="coercive force; coercive field; magnetization"/>
  <property name="remanence" dimension="MAGNETIC FLUX DENSITY" aliases="saturation flux density; magnetic flux density; flux density"/>
  <property name="Seebeck coefficient" dimension="SEEBECK COEFFICIENT"/>

  <!-- Pure numbers -->
  <property name="strain" dimension="DIMENSIONLESS" also="LENGTH" endings="strain"
    aliases="elongation; elongation at break; elongation plastic; reduction of area; Bruchdehnung; Dehnung; stretch"/>
  <property name="pure number" dimension="DIMENSIONLESS" endings="ratio; exponent; fraction; percent; percentage; count; cycles"
    aliases="ratio; exponent; fraction; cycles; number of cycles; count; composition; elemental composition; chemical composition; porosity; specific gravity; relative density; emissivity; absorptivity; reflectivity; transmissivity; refractive index; friction coefficient; coefficient of friction; relative permittivity; dielectric constant; relative permeability; loss factor; loss tangent; dissipation factor; Prandtl number; turbulent Prandtl number; Reynolds number; Weibull modulus; Gruneisen coefficient; homologous temperature; safety factor; safety factors; partial factors; reduction factor; reduction factors; cov; coefficient of variation; moisture content; relative humidity; water absorption; atomic number; friction; static friction; dynamic friction; kinetic friction; restitution; coefficient of restitution; tan delta; mu r; eps r; epsilon r; Biot coefficient; shrinkage; transmittance; absorptance; reflectance; strain rate sensitivity; Weibull shape"/>
  <property name="colour" dimension="DIMENSIONLESS" endings="color; colour"
    aliases="color; rgb; rgba; red; green; blue; opacity; transparency; shininess; appearance"/>

  <!-- Never converted -->
  <property name="hardness" keep="scale" endings="hardness" hints="hardness; microhardness; brinell; vickers; rockwell; knoop; shore; härte"
    aliases="microhardness; Brinell; Vickers; Rockwell; Knoop; Shore; Shore A; Shore D; Mohs; HB; HBW; HV; HK; HRA; HRB; HRC; Härte"/>
  <property name="size in pixels" keep="scale"
    aliases="texture width; texture height; image width; image height; image depth; icon width; icon height; thumbnail width; thumbnail height; picture width; picture height; bitmap width; bitmap height; preview width; preview height"/>
  <property name="price" keep="scale" endings="price; cost" hints="price; cost; preis" aliases="cost; Preis; Kosten"/>
  <property name="label" keep="label" endings="id; uuid; guid; name; version; year; date; code; url; description; note; notes; comment; type"
    aliases="id; uid; uuid; guid; mid; index; idx; no; nr; number; name; title; label; material; Werkstoff; Werkstoffnummer; W-Nr; Nummer; Norm; Bemerkung; Quelle; Bezeichnung; alloy; grade; temper; condition; designation; part number; material number; serial number; lot; uns; cas; symbol; type; kind; class; category; subcategory; group; family; form; standard; specification; spec; code; description; desc; comment; comments; note; notes; remark; remarks; source; reference; references; ref; doi; url; href; author; supplier; manufacturer; vendor; license; version; revision; schema; format; year; date; created; modified; timestamp; direction; axis; precision; digits; decimals; tags; enabled; active; encoding; lang; unnamed"/>

  <!-- What density and modulus occur together, for `unitsys check`. Weights say how often a family is
       met in finite-element models; they are estimates. -->
  <family name="steel" weight="30">
    <has property="density" range="7600 8100"/>
    <has property="Young's modulus" range="1.8e11 2.2e11"/>
  </family>
  <family name="aluminium" weight="12">
    <has property="density" range="2600 2900"/>
    <has property="Young's modulus" range="6.5e10 8e10"/>
  </family>
  <family name="titanium" weight="3">
    <has property="density" range="4400 4850"/>
    <has property="Young's modulus" range="1e11 1.2e11"/>
  </family>
  <family name="magnesium" weight="1">
    <has property="density" range="1700 1900"/>
    <has property="Young's modulus" range="4e10 4.7e10"/>
  </family>
  <family name="cast iron" weight="3">
    <has property="density" range="6900 7400"/>
    <has property="Young's modulus" range="8e10 1.8e11"/>
  </family>
  <family name="a copper or nickel alloy" weight="5">
    <has property="density" range="7600 9000"/>
    <has property="Young's modulus" range="9e10 2.3e11"/>
  </family>
  <family name="a light or porous metal" weight="1">
    <has property="density" range="1700 7500"/>
    <has property="Young's modulus" range="1e10 3e11"/>
  </family>
  <family name="a heavy metal" weight="2">
    <has property="density" range="6000 23000"/>
    <has property="Young's modulus" range="1e10 7e11"/>
  </family>
  <family name="glass or a ceramic" weight="4">
    <has property="density" range="2100 6100"/>
    <has property="Young's modulus" range="5e10 1.1e12"/>
  </family>
  <family name="concrete" weight="4">
    <has property="density" range="2200 2550"/>
    <has property="Young's modulus" range="2e10 4.5e10"/>
  </family>
  <family name="brick, stone or bone" weight="2">
    <has property="density" range="1500 3000"/>
    <has property="Young's modulus" range="3e9 8e10"/>
  </family>
  <family name="a fibre composite" weight="5">
    <has property="density" range="1300 2200"/>
    <has property="Young's modulus" range="8e9 5e11"/>
  </family>
  <family name="a plastic" weight="12">
    <has property="density" range="900 1450"/>
    <has property="Young's modulus" range="8e8 4e9"/>
  </family>
  <family name="a soft or filled plastic" weight="3">
    <has property="density" range="880 2200"/>
    <has property="Young's modulus" range="2e8 1.5e10"/>
  </family>
  <family name="wood" weight="4">
    <has property="density" range="350 900"/>
    <has property="Young's modulus" range="7e9 1.8e10"/>
  </family>
  <family name="balsa or a wood product" weight="2">
    <has property="density" range="100 1300"/>
    <has property="Young's modulus" range="1e9 2.5e10"/>
  </family>
  <family name="rubber" weight="3">
    <has property="density" range="850 2000"/>
    <has property="Young's modulus" range="3e5 1e8"/>
  </family>
  <family name="soil" weight="1">
    <has property="density" range="1200 2150"/>
    <has property="Young's modulus" range="2e6 1e9"/>
  </family>
  <family name="soft tissue or a gel" weight="1">
    <has property="density" range="900 1300"/>
    <has property="Young's modulus" range="100 1e8"/>
  </family>
  <family name="a dense foam or honeycomb" weight="1">
    <has property="density" range="60 800"/>
    <has property="Young's modulus" range="5e7 3e9"/>
  </family>
  <family name="a light rigid foam" weight="1">
    <has property="density" range="15 120"/>
    <has property="Young's modulus" range="2e6 1e8"/>
  </family>
  <family name="a soft foam" weight="1">
    <has property="density" range="8 400"/>
    <has property="Young's modulus" range="3e3 5e6"/>
  </family>

  <!-- Diamond carries sound at 18 km/s. Only materials that stretch far can be stronger than stiff. -->
  <relation name="wave speed" of="(Young's modulus/density)^0.5" range="0.1 25000"/>
  <relation name="shear wave speed" of="(shear modulus/density)^0.5" range="0.05 15000"/>
  <relation name="shear-to-tension stiffness ratio" of="shear modulus/Young's modulus" range="5e-4 100"/>
  <relation name="strength-to-yield ratio" of="tensile strength/yield strength" range="0.02 200"/>
  <relation name="strain at yield" of="yield strength/Young's modulus" range="5e-6 1" except="rubber; soft tissue or a gel; a soft foam; soil"/>
  <relation name="strain at failure" of="tensile strength/Young's modulus" range="5e-6 1" except="rubber; soft tissue or a gel; a soft foam; soil"/>
</dictionary>
