<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
<name>@default</name>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>The bodies explain {0:.1%} of the variance about the background. The rms misfit is {1:.4g} {2}.</source>
  <translation>地质体可解释相对于背景的方差的 {0:.1%}。均方根拟合差为 {1:.4g} {2}。</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>Profiles through the bodies, across the strike or else from south to north.</source>
  <translation>穿过各地质体的剖面，方向垂直于走向；无走向时由南向北。</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>Data</source>
  <translation>数据</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>Model</source>
  <translation>模型</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>Misfit</source>
  <translation>拟合差</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>The data and the model as they were compared, after any filter. Distances are from the area's centre.</source>
  <translation>参与对比的数据与模型（如有滤波，则为滤波后的结果）。距离自区域中心算起。</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>Bodies</source>
  <translation>地质体</translation></message>
<message><location filename="../algorithms/bodies/fit_report.py"/>
  <source>± is one standard deviation. It allows for a misfit that is correlated from cell to cell, but not for a wrong choice of shape. Depths are below the survey, to a prism's top and to other bodies' centres. A cylinder's mass or moment is per metre of its length, and a magnetic pole's strength is in A m.</source>
  <translation>± 表示一倍标准差，已考虑拟合差在网格单元之间的相关性，但未考虑形状选择不当的影响。深度自观测面向下算起，棱柱体算至顶面，其他地质体算至中心。圆柱体的质量或磁矩按每米长度计，磁极强度的单位为 A m。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Fit bodies to a grid</source>
  <translation>网格的地质体拟合</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>gravity,magnetic,inversion,depth,excess mass,sphere,cylinder,prism,dyke,dike,least squares,modeling</source>
  <translation>gravity,magnetic,inversion,depth,excess mass,sphere,cylinder,prism,dyke,dike,least squares,modeling,重力,磁法,反演,深度,剩余质量,球体,圆柱体,棱柱体,岩脉,最小二乘,建模,拟合</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Finds the position, depth, size and strength of bodies that explain a gravity or magnetic grid. Start from a table as for 'Forward model of bodies', from bare points on the anomalies, or from nothing, which takes the strongest anomalies. On a large survey, set the area to fit round one target.</source>
  <translation>求取能解释重力或磁法网格的地质体的位置、深度、大小和强度。初始模型可以是与 '地质体正演' 相同的表格，也可以只是标在异常上的点；若不提供，则取最强的异常。测区较大时，请将拟合区域设在单个目标周围。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>A filtered field is a distorted field. Give the saved filter, and the model passes through it too, so that depths stay true. The grid may be the original, which is best, or the filter's result.</source>
  <translation>滤波后的场是有畸变的场。提供已保存的滤波器后，模型也会经过同样的滤波，使深度不失真。网格可以是原始网格（最好），也可以是滤波结果。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>The layer of bodies has one standard deviation for each number in its sd_ columns, and can start another fit. Name what is known, such as 'depth density', in a column called fixed. Depths are metres below the survey, to a prism's top and to other bodies' centres. Where size and contrast cannot be told apart, as for every sphere, their product (mass or moment) is fitted and the note says so.</source>
  <translation>地质体图层的 sd_ 各列给出每个数值的一倍标准差，该图层也可用作下一次拟合的初始模型。已知的参数请写在名为 fixed 的列中，如 'depth density'。深度以米计，自观测面向下算起，棱柱体算至顶面，其他地质体算至中心。当大小与物性差无法区分时（球体均如此），则拟合二者的乘积（质量或磁矩），并在备注中说明。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>The model includes the background and the filter. The misfit is the filtered grid less the model. Both are nodata outside the area to fit.</source>
  <translation>模型包含背景场和滤波作用。拟合差为滤波后的网格减去模型。二者在拟合区域以外均为无效值。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Sphere</source>
  <translation>球体</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Point pole</source>
  <translation>点极</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Horizontal cylinder</source>
  <translation>水平圆柱体</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Prism</source>
  <translation>棱柱体</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>None</source>
  <translation>无</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>A level</source>
  <translation>常数</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>A plane</source>
  <translation>平面</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>A quadratic surface</source>
  <translation>二次曲面</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>A cubic surface</source>
  <translation>三次曲面</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Starting bodies</source>
  <translation>初始地质体</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Empty: at the strongest anomalies.</source>
  <translation>留空：置于最强的异常处。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Shape, where none is given</source>
  <translation>未指定时采用的形状</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Empty: automatic.</source>
  <translation>留空：自动。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Number of bodies to find</source>
  <translation>要寻找的地质体个数</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Empty: the whole grid.</source>
  <translation>留空：整个网格。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Area to fit</source>
  <translation>拟合区域</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Saved filter, for the data and the model</source>
  <translation>已保存的滤波器（用于数据和模型）</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Background fitted with the bodies</source>
  <translation>与地质体一同拟合的背景场</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Empty: a quarter of a cell.</source>
  <translation>留空：网格间距的四分之一。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Least depth (m)</source>
  <translation>最小深度（m）</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Greatest depth (m)</source>
  <translation>最大深度（m）</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Empty: the size of the area.</source>
  <translation>留空：取区域的尺寸。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Fit the direction of magnetisation too</source>
  <translation>同时拟合磁化方向</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Fitted bodies</source>
  <translation>拟合的地质体</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Number of bodies</source>
  <translation>地质体个数</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Rms misfit (the field's units)</source>
  <translation>均方根拟合差（场值单位）</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Share of the variance explained</source>
  <translation>方差解释率</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Body {0}: a {1} at a depth of {2} m.</source>
  <translation>地质体 {0}：{1}，深度 {2} m。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Body {0}: a neighbour.</source>
  <translation>地质体 {0}：邻近场源。</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Detected from its metadata</source>
  <translation>根据元数据判断</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>No: filter the grid and the model</source>
  <translation>否：对网格和模型都滤波</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Yes: filter the model only</source>
  <translation>是：仅对模型滤波</translation></message>
<message><location filename="../algorithms/bodies/fitbodies_tool.py"/>
  <source>Has the grid been through this filter?</source>
  <translation>网格是否已经过此滤波器？</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Forward model of bodies</source>
  <translation>地质体正演</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>gravity,magnetic,synthetic,anomaly,sphere,pole,cylinder,prism,dyke,dike,simulate,noise,modeling</source>
  <translation>gravity,magnetic,synthetic,anomaly,sphere,pole,cylinder,prism,dyke,dike,simulate,noise,modeling,重力,磁法,正演,理论模型,异常,球体,点极,圆柱体,棱柱体,岩脉,模拟,噪声,建模</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Computes the gravity or total-field anomaly of spheres, point poles, horizontal cylinders and prisms. Use it to test an idea against a survey, or to see what a filter does to a known body.</source>
  <translation>计算球体、点极、水平圆柱体和棱柱体的重力异常或总场异常。可用于以实测数据检验设想，或查看滤波器对已知地质体的作用。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Give one body a row, with the columns shape, x, y and depth; radius for a sphere or cylinder; length, width and thickness for a prism; strike; and density (the contrast, kg/m3), susceptibility (SI) or magnetisation (A/m, with its own inclination and declination if remanent). A mass (kg) or moment (A m2) may stand for size times contrast. A cylinder with no length is endless. A layer's points take the place of x and y, and the layer from 'Fit bodies' works as it is.</source>
  <translation>每个地质体占一行，包含以下各列：shape、x、y 和 depth；球体或圆柱体的 radius；棱柱体的 length、width 和 thickness；strike；以及 density（密度差，kg/m3）、susceptibility（SI）或 magnetisation（A/m，若为剩磁则另给其 inclination 和 declination）。可用 mass（kg）或 moment（A m2）代替大小与物性差的乘积。未给长度的圆柱体视为无限长。使用图层时，以点的位置代替 x 和 y；'地质体拟合' 输出的图层可直接使用。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Depths are metres below the survey, to a prism's top and to other bodies' centres. Strike is degrees clockwise from the map's north, and a body's length lies along it.</source>
  <translation>深度以米计，自观测面向下算起，棱柱体算至顶面，其他地质体算至中心。走向以度计，自图北顺时针量取，地质体的长度沿走向方向。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>The output has the cells and gaps of the survey that you give, or is a new grid round the bodies. Noise is added before the filter, as it is in a survey.</source>
  <translation>输出沿用所给测区的网格单元和空白区，或在地质体周围新建网格。与实际测量一样，先加噪声，后滤波。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Table of bodies</source>
  <translation>地质体表</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Empty: a new grid.</source>
  <translation>留空：新建网格。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Survey to match</source>
  <translation>要匹配的测区</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Empty: the layer's.</source>
  <translation>留空：与图层相同。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>CRS of a new grid, and of x and y</source>
  <translation>新网格及 x、y 的坐标参照系</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Its standard deviation.</source>
  <translation>噪声的标准差。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Noise to add (the field's units)</source>
  <translation>要加入的噪声（场值单位）</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Saved filter to apply</source>
  <translation>要应用的已保存滤波器</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Extent of a new grid</source>
  <translation>新网格的范围</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Empty: round the bodies.</source>
  <translation>留空：地质体周围。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Cell size of a new grid (m)</source>
  <translation>新网格的网格间距（m）</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Empty: from the depths.</source>
  <translation>留空：根据深度确定。</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Height of the survey above depth 0 (m)</source>
  <translation>观测面高出深度零点的高度（m）</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Seed of the noise</source>
  <translation>噪声的随机种子</translation></message>
<message><location filename="../algorithms/bodies/forwardmodel_tool.py"/>
  <source>Choose a table of bodies (INPUT) or a layer (LAYER).</source>
  <translation>请选择地质体表（INPUT）或图层（LAYER）。</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Or a point layer or table in the project</source>
  <translation>或工程中的点图层或表格</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Both a file ({0}) and a layer (LAYER) are given. Clear one of them.</source>
  <translation>同时指定了文件（{0}）和图层（LAYER）。请清除其中一个。</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>FieldSift filters (*.json)</source>
  <translation>FieldSift 滤波器 (*.json)</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Use what the filter removes (the residual)</source>
  <translation>使用被滤除的部分（剩余异常）</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Gravity (mGal)</source>
  <translation>重力（mGal）</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Total-field magnetic anomaly (nT)</source>
  <translation>总场磁异常（nT）</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Gravity (µm/s²)</source>
  <translation>重力（µm/s²）</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>From the grid's unit and history</source>
  <translation>根据网格的单位和处理历史判断</translation></message>
<message><location filename="../algorithms/bodies/options.py"/>
  <source>Field</source>
  <translation>场类型</translation></message>
<message><location filename="../algorithms/classical/applyfilter_tool.py"/>
  <source>Apply saved filters</source>
  <translation>应用已保存的滤波器</translation></message>
<message><location filename="../algorithms/classical/applyfilter_tool.py"/>
  <source>saved,json,chain,combine,weights,kernel,convolution,model,repeat</source>
  <translation>saved,json,chain,combine,weights,kernel,convolution,model,repeat,已保存,滤波器,串联,组合,权系数,卷积核,卷积,褶积,模型,重复</translation></message>
<message><location filename="../algorithms/classical/applyfilter_tool.py"/>
  <source>Applies one saved filter to a grid, or several in a single pass. Use it to treat a neighbouring survey, or a model's field, exactly as the data were treated. Every linear grid tool can save its filter, in metres and degrees, so the file suits any grid.</source>
  <translation>对网格应用一个已保存的滤波器，或一次应用多个。可用于对相邻测区或模型场作与原数据完全相同的处理。所有线性网格工具都能保存其滤波器，参数以米和度表示，因此该文件适用于任何网格。</translation></message>
<message><location filename="../algorithms/classical/applyfilter_tool.py"/>
  <source>The weights are the same filter as a table for this grid's cells: multiply each by the cell at its offset, and add up.</source>
  <translation>权系数是同一滤波器按此网格间距列成的表：将每个权系数乘以相应偏移处的网格值，再求和即可。</translation></message>
<message><location filename="../algorithms/classical/applyfilter_tool.py"/>
  <source>Saved filters (.json)</source>
  <translation>已保存的滤波器（.json）</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Compare filters</source>
  <translation>比较滤波器</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>rank,classical,optimal,trade-off,noise ratio,distortion,elkins,hanning,strakhov,saved</source>
  <translation>rank,classical,optimal,trade-off,noise ratio,distortion,elkins,hanning,strakhov,saved,比较,排名,经典,最佳滤波,折衷,噪声比,畸变,艾勒金斯,汉宁,斯特拉霍夫,已保存</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Ranks the classical filters, and any that you have saved, against the optimal filter for this grid. Use it to learn what an older filter does to your data. Smoothers and second derivatives are ranked apart.</source>
  <translation>以此网格的最佳滤波器为基准，对经典滤波器和您保存的滤波器进行排名。可用于了解传统滤波器对数据的作用。平滑滤波器与二阶导数分别排名。</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>The noise ratio is the share of the interference's energy that a filter keeps, and the distortion is the share of the signal's that it loses. The error combines them, as a percentage of the true result's rms. All three are expectations under the spectra fitted to the grid.</source>
  <translation>噪声比是滤波器保留的干扰能量所占的比例，畸变是其损失的有效信号能量所占的比例。误差综合了二者，以真实结果均方根的百分比表示。三者均为按网格的拟合频谱求得的期望值。</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Saved filters to include (.json)</source>
  <translation>参与比较的已保存滤波器（.json）</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>The aim is to remove</source>
  <translation>要去除的成分</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Noise</source>
  <translation>噪声</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Noise and the residual field</source>
  <translation>噪声和剩余异常</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Ring spacing (m; empty = one cell)</source>
  <translation>环距（m；留空 = 一个网格间距）</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Ranking</source>
  <translation>排名</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Filters compared</source>
  <translation>参与比较的滤波器</translation></message>
<message><location filename="../algorithms/classical/comparefilters_tool.py"/>
  <source>Each filter's error was worked out from this grid's fitted spectrum. The best comes first.</source>
  <translation>各滤波器的误差根据此网格的拟合频谱算出。最优者排在最前。</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Down {0:g} m</source>
  <translation>向下延拓 {0:g} m</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Vertical derivative {0:g}</source>
  <translation>垂向 {0:g} 阶导数</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Smoothing</source>
  <translation>平滑</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Rank</source>
  <translation>名次</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Filter</source>
  <translation>滤波器</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Error (%)</source>
  <translation>误差（%）</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Noise ratio</source>
  <translation>噪声比</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Distortion</source>
  <translation>畸变</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Least distortion at that noise ratio</source>
  <translation>该噪声比下的最小畸变</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Trade-off</source>
  <translation>折衷曲线</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Measured</source>
  <translation>实测</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Noise-to-signal ratio assumed</source>
  <translation>假定的噪信比</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Response</source>
  <translation>响应</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>Low-pass within it</source>
  <translation>隐含的低通</translation></message>
<message><location filename="../algorithms/classical/comparison.py"/>
  <source>No filter lies below the trade-off curve. The low-pass L is the response over that of the exact operator, averaged over direction. A filter is optimal only for data whose noise-to-signal ratio is 1/L - 1.</source>
  <translation>任何滤波器都不会位于折衷曲线之下。低通 L 是滤波器响应与精确算子响应之比对各方向的平均。只有当数据的噪信比为 1/L - 1 时，该滤波器才是最佳的。</translation></message>
<message><location filename="../algorithms/classical/hanning_tool.py"/>
  <source>Hanning smoothing</source>
  <translation>汉宁平滑</translation></message>
<message><location filename="../algorithms/classical/hanning_tool.py"/>
  <source>classical,smooth,3x3,convolution,noise,hann</source>
  <translation>classical,smooth,3x3,convolution,noise,hann,经典,平滑,圆滑,卷积,褶积,噪声,汉宁</translation></message>
<message><location filename="../algorithms/classical/hanning_tool.py"/>
  <source>Smooths a grid with the weights 1/4, 1/2, 1/4 along its rows and its columns. Use it for a light smoothing, or to match older processing. It takes no account of the data, so 'Remove noise' does better; 'Compare filters' shows by how much.</source>
  <translation>以权系数 1/4、1/2、1/4 沿行和列对网格作平滑。可用于轻度平滑，或与以往的处理保持一致。它不考虑数据本身的特征，因此 '去除噪声' 的效果更好；'比较滤波器' 可显示二者的差距。</translation></message>
<message><location filename="../algorithms/classical/hanning_tool.py"/>
  <source>Number of passes</source>
  <translation>平滑次数</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>Second derivative by ring formula</source>
  <translation>环形公式求二阶导数</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>classical,elkins,rosenbach,henderson,zietz,second vertical derivative,2vd,svd</source>
  <translation>classical,elkins,rosenbach,henderson,zietz,second vertical derivative,2vd,svd,经典,艾勒金斯,罗森巴赫,垂向二阶导数,环形公式</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>Computes the second vertical derivative by a classical formula, from the field's means on three rings round each cell. Use it to match older maps. The output is in field units per square metre.</source>
  <translation>根据每个网格单元周围三个圆环上的场平均值，用经典公式计算垂向二阶导数。可用于与以往的图件保持一致。输出单位为场值单位每平方米。</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>Each formula hides a low-pass filter: Elkins's smooth most, and a wider spacing smooths more. 'Compare filters' shows them beside 'Vertical derivative (optimal)', which adapts to the data.</source>
  <translation>每个公式都隐含一个低通滤波器：Elkins 公式的平滑作用最强，且环距越大越平滑。'比较滤波器' 可将它们与能适应数据的 '垂向导数（最佳）' 并列对比。</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>Formula</source>
  <translation>公式</translation></message>
<message><location filename="../algorithms/classical/ringderivative_tool.py"/>
  <source>Ring spacing used (m)</source>
  <translation>所用环距（m）</translation></message>
<message><location filename="../algorithms/classical/rolloff_tool.py"/>
  <source>Bhattacharyya and Fuller roll-off</source>
  <translation>Bhattacharyya–Fuller 滚降滤波</translation></message>
<message><location filename="../algorithms/classical/rolloff_tool.py"/>
  <source>classical,smooth,nyquist,low-pass,anti-alias,noise</source>
  <translation>classical,smooth,nyquist,low-pass,anti-alias,noise,经典,平滑,奈奎斯特,低通,抗混叠,噪声,滚降</translation></message>
<message><location filename="../algorithms/classical/rolloff_tool.py"/>
  <source>Leaves a grid untouched up to a fraction of its Nyquist wavenumber, and then cuts off quickly and smoothly. Use it to take out noise on the scale of the cells, for instance before resampling. The Nyquist wavelength is two cells.</source>
  <translation>在奈奎斯特波数的某一比例以内保持网格不变，超过后迅速而平滑地截止。可用于去除网格间距尺度的噪声，例如在重采样之前。奈奎斯特波长为两个网格间距。</translation></message>
<message><location filename="../algorithms/classical/rolloff_tool.py"/>
  <source>Flat up to (fraction of Nyquist)</source>
  <translation>平坦段上限（奈奎斯特波数的比例）</translation></message>
<message><location filename="../algorithms/classical/rolloff_tool.py"/>
  <source>Width of the fall (fraction of Nyquist)</source>
  <translation>下降段宽度（奈奎斯特波数的比例）</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Strakhov smoothing</source>
  <translation>Strakhov 平滑</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>classical,smooth,optimal,weights,noise,regularisation</source>
  <translation>classical,smooth,optimal,weights,noise,regularisation,经典,平滑,最佳滤波,权系数,噪声,正则化,斯特拉霍夫</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Smooths a grid with Strakhov's filter S / (S + alpha), made for white noise and sources no shallower than H. Use it when you know that depth, or need the filter as weights. S is exp(-2 H k) for gravity, and (H k)^2 times that for magnetics.</source>
  <translation>用 Strakhov 滤波器 S / (S + alpha) 平滑网格，该滤波器针对白噪声和深度不小于 H 的场源而设计。适用于已知该深度，或需要权系数形式的滤波器时。对于重力，S 为 exp(-2 H k)；对于磁法，再乘以 (H k)^2。</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>His gravity weights sum to 1 / (1 + alpha), and the magnetic ones to 0. The table gives them so, but the filtered grid keeps the input's base level.</source>
  <translation>Strakhov 的重力权系数之和为 1 / (1 + alpha)，磁法权系数之和为 0。表中按原样给出，但滤波后的网格保留输入的背景值。</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Gravity</source>
  <translation>重力</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Magnetic</source>
  <translation>磁法</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Shallowest source depth H (m)</source>
  <translation>最浅场源深度 H（m）</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Empty: from the spectrum.</source>
  <translation>留空：根据频谱确定。</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Noise term alpha (empty = from the spectrum)</source>
  <translation>噪声项 alpha（留空 = 根据频谱确定）</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Depth used (m)</source>
  <translation>所用深度（m）</translation></message>
<message><location filename="../algorithms/classical/strakhov_tool.py"/>
  <source>Alpha used</source>
  <translation>所用 alpha</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Remove flight-line noise</source>
  <translation>去除测线条带噪声</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>decorrugation,microlevelling,microleveling,levelling,stripes,corrugation,airborne,lines,fft</source>
  <translation>decorrugation,microlevelling,microleveling,levelling,stripes,corrugation,airborne,lines,fft,去条带,微调平,调平,条带,航空物探,航磁,测线</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Removes the stripes that levelling errors leave along flight lines. It takes out what is both narrower than four line spacings across the lines and long along them. The lines' direction and spacing are found from the regular spacing of the stripes. If the grid shows none, the tool says so and removes nothing, unless you give the direction.</source>
  <translation>去除调平误差沿飞行测线留下的条带。所去除的是垂直测线方向窄于四倍线距、且沿测线方向延伸较长的成分。测线方向和线距根据条带的规则间隔求得。若网格中没有这种条带，工具会给出提示，且不作任何去除，除非您指定了方向。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Look at what was removed. Strong anomalies leak into it as stripes of their own, unless you give the size of the largest true stripe. With that limit the result is no longer a linear filter, and cannot be saved as one.</source>
  <translation>请检查被去除的部分。若不给出真实条带的最大幅值，强异常会泄漏到其中，自身形成条带。设定该限幅后，处理便不再是线性滤波，也不能保存为滤波器。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Line direction (degrees)</source>
  <translation>测线方向（度）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Empty: from the stripes.</source>
  <translation>留空：根据条带确定。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Line spacing (m; empty = from the stripes)</source>
  <translation>线距（m；留空 = 根据条带确定）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Largest stripe (field units; empty = no limit)</source>
  <translation>条带最大幅值（场值单位；留空 = 不限）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Shortest wavelength along a stripe (m)</source>
  <translation>沿条带方向的最短波长（m）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Empty: 30 line spacings.</source>
  <translation>留空：30 倍线距。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Line direction used (degrees)</source>
  <translation>所用测线方向（度）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Line spacing used (m)</source>
  <translation>所用线距（m）</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>With LIMIT the result is not a linear filter. Clear it, or the FILTER output.</source>
  <translation>设定 LIMIT 后，处理不再是线性滤波。请清除该项，或清除 FILTER 输出。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>The grid was left as it is.</source>
  <translation>网格保持不变。</translation></message>
<message><location filename="../algorithms/cleaning/decorrugate_tool.py"/>
  <source>Stripes along {0:g} degrees were removed, for lines {1:.4g} m apart.</source>
  <translation>已去除沿 {0:g} 度方向的条带，线距为 {1:.4g} m。</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Remove spikes</source>
  <translation>去除尖峰</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>gravity,magnetic,despike,spikes,outliers,cultural noise,culture,blunders,clean,noise</source>
  <translation>gravity,magnetic,despike,spikes,outliers,cultural noise,culture,blunders,clean,noise,重力,磁法,去尖峰,尖峰,飞点,畸变点,人文干扰,粗差,清理,噪声</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Replaces spikes and cultural noise by a prediction from the cells round them, and changes no other cell. Run it before any filter, which would only spread a spike out.</source>
  <translation>用周围网格单元的预测值替换尖峰和人文干扰，其他单元不作改动。请在任何滤波之前运行，因为滤波只会使尖峰向四周扩散。</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>A spike is a few cells that stand far out from the roughness of their own surroundings, and are too sharp for a source more than about one and a half cells down. Dykes, contacts and the peaks of buried bodies are left alone. Check the points against a map of buildings, wells and power lines.</source>
  <translation>尖峰是指少数几个网格单元，其值远超周围场的起伏，且过于尖锐，不可能由深度超过约 1.5 个网格间距的场源引起。岩脉、接触带和隐伏地质体的异常峰值不受影响。请对照建筑物、钻孔和输电线的分布图核查这些点。</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Threshold (standard errors)</source>
  <translation>阈值（标准误差的倍数）</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>A lower one finds more spikes. Below 5, random noise starts to pass for them.</source>
  <translation>阈值越低，找到的尖峰越多。低于 5 时，随机噪声会开始被误判为尖峰。</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Widest spike (cells)</source>
  <translation>尖峰最大宽度（网格单元数）</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Grid without spikes</source>
  <translation>去除尖峰后的网格</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Spikes</source>
  <translation>尖峰</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>What was removed</source>
  <translation>被去除的部分</translation></message>
<message><location filename="../algorithms/cleaning/despike_tool.py"/>
  <source>Number of spikes</source>
  <translation>尖峰个数</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>field units</source>
  <translation>场值单位</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Output</source>
  <translation>输出</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Rings mark the spikes. Distances are from the grid's centre.</source>
  <translation>圆圈标出尖峰。距离自网格中心算起。</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>The highest spikes</source>
  <translation>幅值最大的尖峰</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>The row through each of the highest spikes, before and after.</source>
  <translation>幅值最大的各尖峰所在网格行的处理前后对比。</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Cells</source>
  <translation>网格单元数</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Standard errors</source>
  <translation>标准误差倍数</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Height ({0})</source>
  <translation>幅值（{0}）</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>No spikes were found, so the grid was left as it is.</source>
  <translation>未发现尖峰，网格保持不变。</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Spikes found: {0:,}. They were replaced by a prediction from the cells round them, which changed {1:,} cells and no others. The highest was {2}.</source>
  <translation>发现 {0:,} 个尖峰，已用周围网格单元的预测值替换，仅改动了 {1:,} 个单元。最大幅值为 {2}。</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Input</source>
  <translation>输入</translation></message>
<message><location filename="../algorithms/cleaning/spike_report.py"/>
  <source>Distance (m)</source>
  <translation>距离（m）</translation></message>
<message><location filename="../algorithms/data/crs_option.py"/>
  <source>The CRS '{0}' is not known. Give a code such as EPSG:32750.</source>
  <translation>无法识别坐标参照系 '{0}'。请给出代码，如 EPSG:32750。</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field inclination (degrees down)</source>
  <translation>地磁场磁倾角（度，向下为正）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Empty: from the date.</source>
  <translation>留空：根据日期确定。</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field declination (degrees from true north)</source>
  <translation>地磁场磁偏角（度，自真北起算）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Survey date (YYYY-MM-DD, or a year)</source>
  <translation>测量日期（YYYY-MM-DD 或年份）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field inclination used (degrees)</source>
  <translation>所用地磁场磁倾角（度）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field declination used (degrees)</source>
  <translation>所用地磁场磁偏角（度）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field intensity (nT)</source>
  <translation>地磁场强度（nT）</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Empty: from the date, or else 50,000.</source>
  <translation>留空：根据日期确定，无日期则取 50,000。</translation></message>
<message><location filename="../algorithms/data/field_direction.py"/>
  <source>Field intensity used (nT)</source>
  <translation>所用地磁场强度（nT）</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Lengths are metres on the ground, whatever the CRS. Azimuths are degrees clockwise from the map's north. z points down, so the first vertical derivative is positive over a dense body.</source>
  <translation>无论采用何种坐标参照系，长度均为以米计的实地距离。方位角以度计，自图北顺时针量取。z 轴向下，因此高密度体上方的垂向一阶导数为正。</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Band</source>
  <translation>波段</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Grid</source>
  <translation>网格</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>From the CRS</source>
  <translation>根据坐标参照系确定</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Metres</source>
  <translation>米</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Degrees</source>
  <translation>度</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Feet</source>
  <translation>英尺</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Units of the grid's coordinates</source>
  <translation>网格坐标的单位</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Predicted from the spectrum</source>
  <translation>根据频谱预测</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Mirrored</source>
  <translation>镜像</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>None (periodic, no trend removed)</source>
  <translation>无（按周期处理，不去趋势）</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Values beyond the edges</source>
  <translation>边界以外的值</translation></message>
<message><location filename="../algorithms/data/grids/parameters.py"/>
  <source>Filter, to apply again</source>
  <translation>滤波器（供再次应用）</translation></message>
<message><location filename="../algorithms/data/grids/preparing.py"/>
  <source>Check for fill values, spikes and other damage</source>
  <translation>检查填充值、尖峰及其他数据缺陷</translation></message>
<message><location filename="../algorithms/data/grids/reading.py"/>
  <source>{0} is not a grid in a file. Export it as a GeoTIFF first.</source>
  <translation>{0} 不是以文件形式存储的网格。请先将其导出为 GeoTIFF。</translation></message>
<message><location filename="../algorithms/data/grids/reading.py"/>
  <source>{0}: {1} by {2} cells of {3:.5g} by {4:.5g} m</source>
  <translation>{0}：{1} × {2} 个网格单元，间距 {3:.5g} × {4:.5g} m</translation></message>
<message><location filename="../algorithms/data/polygons.py"/>
  <source>Polygons over anomalies to keep whole</source>
  <translation>圈定需完整保留的异常的多边形</translation></message>
<message><location filename="../algorithms/data/polygons.py"/>
  <source>Polygons over quiet ground</source>
  <translation>圈定平静区的多边形</translation></message>
<message><location filename="../algorithms/data/polygons.py"/>
  <source>The layer of polygons ({0}) cannot be read.</source>
  <translation>无法读取多边形图层（{0}）。</translation></message>
<message><location filename="../algorithms/data/polygons.py"/>
  <source>The layer given as {0} has no polygons. Draw some, or clear it.</source>
  <translation>{0} 指定的图层中没有多边形。请绘制多边形，或清除该项。</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Tables</source>
  <translation>表格</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Or a table or point layer in the project</source>
  <translation>或工程中的表格或点图层</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Worksheet (name or number; empty = automatic)</source>
  <translation>工作表（名称或序号；留空 = 自动）</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Text encoding (such as GBK; empty = detected)</source>
  <translation>文本编码（如 GBK；留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Decimal mark</source>
  <translation>小数点符号</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Detected</source>
  <translation>自动识别</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Point (1.5)</source>
  <translation>点（1.5）</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Comma (1,5)</source>
  <translation>逗号（1,5）</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>The layer {0} cannot be opened.</source>
  <translation>无法打开图层 {0}。</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>The layer {0} has no features, or none is selected.</source>
  <translation>图层 {0} 没有要素，或未选中任何要素。</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Read {0:,} rows from the layer {1}.</source>
  <translation>已从图层 {1} 读取 {0:,} 行。</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Both a file (INPUT) and a layer (LAYER) are given. Clear one of them.</source>
  <translation>同时指定了文件（INPUT）和图层（LAYER）。请清除其中一个。</translation></message>
<message><location filename="../algorithms/data/table_input.py"/>
  <source>Choose a file (INPUT) or a layer (LAYER).</source>
  <translation>请选择文件（INPUT）或图层（LAYER）。</translation></message>
<message><location filename="../algorithms/data/table_output.py"/>
  <source>Cannot write {0}: {1}</source>
  <translation>无法写入 {0}：{1}</translation></message>
<message><location filename="../algorithms/data/weights_output.py"/>
  <source>Radius of weights (cells; empty = chosen)</source>
  <translation>权系数半径（网格单元数；留空 = 自动）</translation></message>
<message><location filename="../algorithms/data/weights_output.py"/>
  <source>Space-domain weights</source>
  <translation>空间域权系数</translation></message>
<message><location filename="../algorithms/data/weights_output.py"/>
  <source>filter weights</source>
  <translation>滤波权系数</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>Depth below the ground (m)</source>
  <translation>地面以下深度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>Misfit (mGal)</source>
  <translation>拟合差（mGal）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>Standard deviation of the depth (m)</source>
  <translation>深度的标准差（m）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>Sections through the deepest point. The shading is two standard deviations each way.</source>
  <translation>通过最深点的断面。阴影表示上下各两倍标准差。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>{0:g} kg/m³</source>
  <translation>{0:g} kg/m³</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source> that halves at {0:,.0f} m</source>
  <translation>（在 {0:,.0f} m 深处减半）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>from the mean depth</source>
  <translation>由平均深度确定</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>from the known depths</source>
  <translation>由已知深度确定</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>as given</source>
  <translation>采用给定值</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>which puts the shallowest basement at the ground; if that is buried, every depth is greater</source>
  <translation>该值使基底最浅处位于地面；若该处实际上被覆盖，则所有深度都应更大</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>The gravity was put down to a fill with a contrast of {0}. Its floor is {1:,.0f} m below the ground on average, and reaches {2:,.0f} ± {3:,.0f} m. The base level is {4:.2f} mGal, {5}.</source>
  <translation>将重力异常解释为由密度差为 {0} 的充填层引起。其底界平均位于地面以下 {1:,.0f} m，最深达 {2:,.0f} ± {3:,.0f} m。背景值为 {4:.2f} mGal，{5}。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>It rises by {0:.3g} mGal a kilometre towards {1:.0f}°.</source>
  <translation>背景值沿 {1:.0f}° 方向每千米升高 {0:.3g} mGal。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>flats and steps</source>
  <translation>平台与台阶形态</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>a smooth surface</source>
  <translation>光滑曲面</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>The data favour {0}. The rms misfit is {1:.2g} mGal, and the spectrum shows {2:.2g} mGal of noise.</source>
  <translation>数据更支持{0}。均方根拟合差为 {1:.2g} mGal，频谱显示噪声为 {2:.2g} mGal。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>a blend of steps and smooth slopes</source>
  <translation>台阶与平缓斜坡兼有的形态</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>The deviations do not cover the contrast: if it is 10 % weaker, the relief is at least 10 % greater.</source>
  <translation>标准差未计入密度差的误差：若密度差小 10 %，界面起伏至少增大 10 %。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>That is the misfit before the interface was brought to the known depths. The deviations allow for the contrast, and for other sources as far as those depths show them.</source>
  <translation>这是将界面校正到已知深度之前的拟合差。标准差已计入密度差的误差，以及这些深度所能反映的其他场源的影响。</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>East of the centre ({0})</source>
  <translation>中心以东（{0}）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>North of the centre ({0})</source>
  <translation>中心以北（{0}）</translation></message>
<message><location filename="../algorithms/depths/basement_report.py"/>
  <source>Depth (m)</source>
  <translation>深度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Depth to basement from gravity</source>
  <translation>重力反演基底深度</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>gravity,basement,basin,sediment thickness,moho,interface,inversion,depth,parker,oldenburg,bott</source>
  <translation>gravity,basement,basin,sediment thickness,moho,interface,inversion,depth,parker,oldenburg,bott,重力,基底,盆地,沉积厚度,莫霍面,密度界面,反演,深度,帕克</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Finds the depth of a density interface, such as the floor of a basin or the Moho, from Bouguer or residual gravity in mGal. The noise is read from the spectrum and the smoothing follows, so there is no cut-off to guess. Faults stay sharp where the data call for them. Depths are in metres below the ground. An inversion that diverges stops with the reason, and writes nothing.</source>
  <translation>由以 mGal 为单位的布格异常或剩余重力异常求取密度界面（如盆地基底或莫霍面）的深度。噪声由频谱估计，平滑程度随之确定，因此无需猜测截止波长。在数据支持之处，断层会保持陡峭。深度以米计，自地面向下算起。反演若发散，会停止并说明原因，不写出任何结果。</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Gravity cannot tell a deeper interface from a lower base level, so give some known depths or a mean depth if you can. With neither, the shallowest basement is taken to be at the ground. Known depths also correct the contrast and any regional field: the map is brought to them, and the report shows how well each is predicted when it is left out. Without them, take out any regional field first, and note that the standard deviation does not include the contrast's error.</source>
  <translation>仅凭重力无法区分界面更深还是背景值更低，因此请尽量提供一些已知深度或平均深度。二者皆无时，假定基底最浅处位于地面。已知深度还可校正密度差和区域场：深度图会校正到这些深度，报告会显示每个已知深度被留出时的预测效果。没有已知深度时，请先去除区域场，并注意标准差不包含密度差的误差。</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Density of the fill less the basement's (kg/m3)</source>
  <translation>充填层密度减基底密度（kg/m3）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>At the ground. It is negative for sediments, and for crust over mantle.</source>
  <translation>指地面处的值。对于沉积层以及地幔之上的地壳，该值为负。</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Depth at which the contrast halves (m)</source>
  <translation>密度差减半的深度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Empty: it is the same at all depths.</source>
  <translation>留空：密度差不随深度变化。</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Mean depth over the grid (m)</source>
  <translation>网格范围内的平均深度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Or known depths at points</source>
  <translation>或若干点上的已知深度</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Or the gravity where there is no fill (mGal)</source>
  <translation>或无充填层处的重力值（mGal）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>The contrast falls</source>
  <translation>密度差衰减方式</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Exponentially</source>
  <translation>指数衰减</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Hyperbolically</source>
  <translation>双曲线衰减</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Height of the survey above the ground (m)</source>
  <translation>观测面离地高度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Depth to basement, below the ground</source>
  <translation>基底深度（地面以下）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Standard deviation of the depth</source>
  <translation>深度的标准差</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Misfit (data less model)</source>
  <translation>拟合差（数据减模型）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Elevation of the basement</source>
  <translation>基底高程</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Mean depth (m)</source>
  <translation>平均深度（m）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Base level at the grid's centre (mGal)</source>
  <translation>网格中心处的背景值（mGal）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Standard deviation of the noise (mGal)</source>
  <translation>噪声的标准差（mGal）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>Rms misfit (mGal)</source>
  <translation>均方根拟合差（mGal）</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>{0} and {1} each fix the base level. Clear one of them.</source>
  <translation>{0} 和 {1} 都会确定背景值。请清除其中一个。</translation></message>
<message><location filename="../algorithms/depths/basement_tool.py"/>
  <source>The elevation of the basement (ELEVATION) needs that of the ground (DEM).</source>
  <translation>计算基底高程（ELEVATION）需要地面高程（DEM）。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Top below the sensor (m)</source>
  <translation>传感器以下顶深（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Its deviation (m)</source>
  <translation>其标准差（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Top below the ground</source>
  <translation>地面以下顶深</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Elevation of the top</source>
  <translation>顶面高程</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>The spectra's own depths</source>
  <translation>仅由频谱求得的深度</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Top (m)</source>
  <translation>顶深（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Fractal exponent</source>
  <translation>分形指数</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Base below the sensor (m)</source>
  <translation>传感器以下底深（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Base (m)</source>
  <translation>底深（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Thickness (m)</source>
  <translation>厚度（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Windows</source>
  <translation>窗口数</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Least</source>
  <translation>最小值</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Median</source>
  <translation>中位数</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Greatest</source>
  <translation>最大值</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Median deviation</source>
  <translation>标准差中位数</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Top at {0:,.0f} m</source>
  <translation>顶深 {0:,.0f} m</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Wavenumber (cycles per km)</source>
  <translation>波数（周/km）</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Base at {0:,.0f} m</source>
  <translation>底深 {0:,.0f} m</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>The windows with the least, the median and the greatest depth: dots are measured, and lines are fitted. The top sets the slope on the left. A base shows on the right, as a fall towards the longest waves.</source>
  <translation>深度为最小值、中位数和最大值的窗口：点为实测值，线为拟合结果。顶深决定左图的斜率。底面反映在右图中，表现为功率向最长波长一侧下降。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>The top of the sources is typically {0:,.0f} ± {1:,.0f} m below the sensor.</source>
  <translation>场源顶面一般位于传感器以下 {0:,.0f} ± {1:,.0f} m。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>That is {0:,.0f} m below the ground.</source>
  <translation>即地面以下 {0:,.0f} m。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Their base, from windows {0:.3g} km wide, is typically {1:.3g} ± {2:.2g} km down.</source>
  <translation>由宽 {0:.3g} km 的窗口求得的底深一般为 {1:.3g} ± {2:.2g} km。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Each ± is one standard deviation.</source>
  <translation>± 均表示一倍标准差。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>The spectrum of a layer of fractal {0} was fitted in windows {1:.3g} km wide, at wavelengths down to {2:,.0f} m. The deviation includes how far the top moves when other wavelengths are fitted.</source>
  <translation>在宽 {1:.3g} km 的窗口内，拟合了{0}呈分形分布的场源层的频谱，最短波长为 {2:,.0f} m。标准差已计入改用其他波长拟合时顶深的变化。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>magnetisation</source>
  <translation>磁化强度</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>density</source>
  <translation>密度</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>No single contacts, dykes or pipes stand out, so none adds to the map.</source>
  <translation>没有明显的单个接触带、岩脉或岩筒，因此深度图中未加入此类场源的深度。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Its depths were joined with {0:,} depths of single sources, by Euler's equation and along edges.</source>
  <translation>频谱深度已与 {0:,} 个单个场源的深度融合，后者由欧拉方程和沿边缘的计算求得。</translation></message>
<message><location filename="../algorithms/depths/depthmap_report.py"/>
  <source>Power (field units² m²)</source>
  <translation>功率（场值单位² m²）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depth map (cover and Curie depth)</source>
  <translation>深度图（覆盖层与居里面深度）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>magnetic,gravity,depth,curie,spectral depth,moving window,fractal,basement,cover,wells,top,base,bottom</source>
  <translation>magnetic,gravity,depth,curie,spectral depth,moving window,fractal,basement,cover,wells,top,base,bottom,磁法,重力,深度,居里面,频谱深度,滑动窗口,分形,基底,覆盖层,钻孔,顶深,底深</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Maps the depth to the top of the sources, which is the thickness of a cover, with its standard deviation. It joins the depths from the spectrum in moving windows with those of single contacts, dykes and pipes, and with any known depths. Pick an unfiltered grid and run: the windows, the wavelengths and the fractal exponent are chosen from the data.</source>
  <translation>绘制场源顶面深度（即覆盖层厚度）图，并给出其标准差。它将滑动窗口频谱求得的深度，与单个接触带、岩脉、岩筒的深度以及已知深度相融合。选择未经滤波的网格后运行即可：窗口、波长和分形指数均根据数据自动选定。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depths are in metres below the sensor. Give its height above the ground to have them below the ground too, and a DEM for elevations. Known depths count from the ground, so they need that height.</source>
  <translation>深度以米计，自传感器向下算起。给出传感器离地高度，还可得到地面以下深度；再给出 DEM，可得到高程。已知深度自地面算起，因此使用时必须给出离地高度。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>For magnetics it also maps the base of the sources. That is the Curie depth only where heat, and not a change of rock, ends the magnetisation. It takes a window about 30 times as wide as the base is deep, and is left blank where the window is too small to see it.</source>
  <translation>对于磁法数据，还会绘制场源底面深度图。只有当磁性因高温而非岩性变化而消失时，它才是居里面深度。所需窗口宽度约为底深的 30 倍；窗口太小而无法分辨底面之处留为空白。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Recognised (magnetic if unsure)</source>
  <translation>自动识别（不确定时按磁法）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Known depths at points</source>
  <translation>若干点上的已知深度</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Side of each window (m)</source>
  <translation>窗口边长（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Empty: the smallest that fixes the top well, and a larger one for the base.</source>
  <translation>留空：取能可靠确定顶深的最小窗口，底深则用更大的窗口。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Fractal exponent of the sources</source>
  <translation>场源的分形指数</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Empty: fitted. 0 is uncorrelated, and 3 is usual. One that is given is taken as exact.</source>
  <translation>留空：拟合求得。0 表示不相关，通常为 3。给定的值视为精确值。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Shortest wavelength to fit (m)</source>
  <translation>参与拟合的最短波长（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Empty: from the spectrum. Twice the line spacing keeps out what the gridding made.</source>
  <translation>留空：根据频谱确定。取两倍线距可排除网格化产生的虚假成分。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depth to the top, below the sensor</source>
  <translation>顶深（传感器以下）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depth to the top, below the ground</source>
  <translation>顶深（地面以下）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depth to the base (Curie depth)</source>
  <translation>底深（居里面深度）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Standard deviation of the top</source>
  <translation>顶深的标准差</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Standard deviation of the base</source>
  <translation>底深的标准差</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Each window's spectral depths</source>
  <translation>各窗口的频谱深度</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Median depth to the top (m)</source>
  <translation>顶深中位数（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Median depth to the base (m), if it is seen</source>
  <translation>底深中位数（m），底面可分辨时</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Median thickness (m), if the base is seen</source>
  <translation>厚度中位数（m），底面可分辨时</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Median fractal exponent</source>
  <translation>分形指数中位数</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Side of the windows for the top (m)</source>
  <translation>求顶深的窗口边长（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Side of the windows for the base (m)</source>
  <translation>求底深的窗口边长（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Shortest wavelength fitted (m)</source>
  <translation>所拟合的最短波长（m）</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Depths below the ground (BELOW_GROUND) need the sensor's height above it (CLEARANCE).</source>
  <translation>计算地面以下深度（BELOW_GROUND）需要传感器离地高度（CLEARANCE）。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Elevations (ELEVATION) need a DEM and CLEARANCE, or the sensor's elevation (HEIGHT).</source>
  <translation>计算高程（ELEVATION）需要 DEM 和 CLEARANCE，或传感器高程（HEIGHT）。</translation></message>
<message><location filename="../algorithms/depths/depthmap_tool.py"/>
  <source>Spectral depths</source>
  <translation>频谱深度</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Euler depths</source>
  <translation>欧拉深度</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>gravity,magnetic,euler deconvolution,depth to source,structural index,dyke,pipe,contact,targets</source>
  <translation>gravity,magnetic,euler deconvolution,depth to source,structural index,dyke,pipe,contact,targets,重力,磁法,欧拉反褶积,场源深度,构造指数,岩脉,岩筒,接触带,靶区</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Finds the sources of a gravity or magnetic grid, and gives their depths by Euler deconvolution. The window, the noise suppression and the structural index are chosen for each source. A compact body gets one point, and a dyke or contact a row of them. Give it the grid as measured: it needs no reduction to the pole, and smoothing would deepen every source.</source>
  <translation>寻找重力或磁法网格中的场源，并用欧拉反褶积求其深度。窗口、噪声压制程度和构造指数均针对每个场源分别选定。等轴状地质体得到一个点，岩脉或接触带得到一排点。请使用实测的原始网格：无需化极，而平滑会使所有场源的深度偏大。</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>'depth' is below the sensor: to the centre of a sphere or horizontal cylinder, and to the top of the other shapes. 'sd_depth' is its standard deviation, from the noise, the misfit and any doubt about the index. Anomalies that cannot give a depth get no point. With the sensor's height above the ground you also get 'below_ground', and with a DEM 'elevation'. For the thickness of a cover, the depth map is surer.</source>
  <translation>'depth' 为传感器以下的深度：球体或水平圆柱体算至中心，其他形状算至顶面。'sd_depth' 为其标准差，来自噪声、拟合差以及构造指数的不确定性。无法求出深度的异常不生成点。给出传感器离地高度，还可得到 'below_ground'；再给出 DEM，可得到 'elevation'。若要求覆盖层厚度，用深度图更可靠。</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Contact (index 0; in gravity -1)</source>
  <translation>接触带（构造指数 0；重力为 -1）</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Dyke or sill (index 1; in gravity 0)</source>
  <translation>岩脉或岩床（构造指数 1；重力为 0）</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Pipe or cylinder (index 2; in gravity 1)</source>
  <translation>岩筒或圆柱体（构造指数 2；重力为 1）</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Sphere (index 3; in gravity 2)</source>
  <translation>球体（构造指数 3；重力为 2）</translation></message>
<message><location filename="../algorithms/depths/euler_tool.py"/>
  <source>Euler's equation was solved for the vertical derivative, in windows of several sizes on every peak and ridge of its analytic signal, and at several heights. Each source keeps its surest answer, if other windows confirm it.</source>
  <translation>在垂向导数的解析信号的每个峰和脊上，用多种尺寸的窗口，在多个高度上对垂向导数求解了欧拉方程。每个场源保留其最可靠的解，前提是该解得到其他窗口的印证。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Wells, seismic picks, soundings or outcrop, with depths below the ground. The map is brought to them.</source>
  <translation>钻孔、地震层位拾取点、测深点或露头，深度自地面算起。深度图将校正到这些深度。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Column with the known depths</source>
  <translation>已知深度所在列</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Empty: found from the headings.</source>
  <translation>留空：根据列名查找。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Column with their standard deviations</source>
  <translation>其标准差所在列</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Empty: found from the headings, such as sd_depth. Without one, the depths are taken as exact.</source>
  <translation>留空：根据列名查找，如 sd_depth。若无此列，深度视为精确值。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Known depths, and each as the others predict it</source>
  <translation>已知深度及由其余各点预测的值</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Rms miss of the known depths when each is left out (m)</source>
  <translation>已知深度逐一留出时的均方根预测误差（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Known depths</source>
  <translation>已知深度</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>One known depth fixes the level of the map, and cannot test it.</source>
  <translation>单个已知深度只能确定深度图的整体水平，不能对其进行检验。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Each of the {0} known depths was left out in turn, and predicted from the field and the others. The misses have an rms of {1:,.0f} m, and {2} of them are within two standard deviations. That is the error to expect of a new hole among these. The map itself uses them all.</source>
  <translation>将 {0} 个已知深度逐一留出，并由位场和其余已知深度进行预测。预测误差的均方根为 {1:,.0f} m，其中 {2} 个在两倍标准差以内。这就是在这些点之间新打钻孔时预期的误差。深度图本身使用了全部已知深度。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Known depth (m)</source>
  <translation>已知深度（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Predicted when left out (m)</source>
  <translation>留出时的预测值（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Predicted less known (m)</source>
  <translation>预测值减已知值（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Depths are below the ground, and bars are one standard deviation.</source>
  <translation>深度自地面算起，误差棒为一倍标准差。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>The worst predicted come first.</source>
  <translation>预测最差的排在最前。</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Known (m)</source>
  <translation>已知值（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>On the map (m)</source>
  <translation>图上值（m）</translation></message>
<message><location filename="../algorithms/depths/known_depths.py"/>
  <source>Left out (m)</source>
  <translation>留出预测值（m）</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Shape of the sources</source>
  <translation>场源形状</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Chosen for each source</source>
  <translation>对每个场源自动选择</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Giving it yields more and tighter depths, which hold only for that shape.</source>
  <translation>指定形状可得到更多、更集中的深度解，但结果仅对该形状成立。</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Structural index, in place of a shape</source>
  <translation>构造指数（代替形状）</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>It need not be whole. In gradiometer data, each shape's index is one higher.</source>
  <translation>不必为整数。对于梯度测量数据，各形状的构造指数均加 1。</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Largest error to accept (% of depth)</source>
  <translation>允许的最大误差（占深度的 %）</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>One standard deviation. Empty: up to 50 %, as the survey allows.</source>
  <translation>指一倍标准差。留空：视测量数据情况而定，最大 50 %。</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>As the grid suggests</source>
  <translation>根据网格判断</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Sets the structural index of each shape.</source>
  <translation>决定各形状的构造指数。</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Number of points</source>
  <translation>点数</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Largest error accepted (% of depth)</source>
  <translation>所接受的最大误差（占深度的 %）</translation></message>
<message><location filename="../algorithms/depths/point_depths.py"/>
  <source>Give either a shape (SHAPE) or a structural index (INDEX), not both.</source>
  <translation>形状（SHAPE）和构造指数（INDEX）只能指定其一。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>About {0} counts as noise here: the random noise, and detail too fine for this method's derivatives.</source>
  <translation>此处视为噪声的成分约为 {0}：包括随机噪声，以及对本方法的导数而言过于细小的细节。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>in the grid's unit</source>
  <translation>（网格单位）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>The points, over the field in grey. Larger ones are surer.</source>
  <translation>深度解点位，灰色底图为位场。点越大越可靠。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Depth below the sensor (m)</source>
  <translation>传感器以下深度（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>No depth could be trusted.</source>
  <translation>没有可信的深度解。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Points: {0}, from {1} to {2} below the sensor. A typical depth has a standard deviation of {3:.2g} %, and none has more than {4:.3g} %.</source>
  <translation>共 {0} 个点，位于传感器以下 {1} 至 {2}。深度的标准差一般为 {3:.2g} %，均不超过 {4:.3g} %。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>contact</source>
  <translation>接触带</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>dyke or sill</source>
  <translation>岩脉或岩床</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>pipe or cylinder</source>
  <translation>岩筒或圆柱体</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>sphere</source>
  <translation>球体</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>{0} in magnetics, {1} in gravity</source>
  <translation>磁法为{0}，重力为{1}</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>contact in gravity</source>
  <translation>接触带（重力）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>sphere in magnetics</source>
  <translation>球体（磁法）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Shapes and depths</source>
  <translation>形状与深度</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Nearest index</source>
  <translation>最接近的构造指数</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Shape</source>
  <translation>形状</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Points</source>
  <translation>点数</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Median depth (m)</source>
  <translation>深度中位数（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Index that fits best</source>
  <translation>最佳拟合构造指数</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Depth by SPI (m)</source>
  <translation>SPI 深度（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Tilt depth (m)</source>
  <translation>倾斜角深度（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Standard deviation (% of depth)</source>
  <translation>标准差（占深度的 %）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Bodies of a simple shape fit a whole index. Bars are one standard deviation.</source>
  <translation>形状简单的地质体，其构造指数为整数。误差棒为一倍标准差。</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>The surest points</source>
  <translation>最可靠的点</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Below the sensor (m)</source>
  <translation>传感器以下（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Deviation (m)</source>
  <translation>标准差（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Below the ground (m)</source>
  <translation>地面以下（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Elevation (m)</source>
  <translation>高程（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Index</source>
  <translation>构造指数</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Strike (degrees)</source>
  <translation>走向（度）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Window (m)</source>
  <translation>窗口（m）</translation></message>
<message><location filename="../algorithms/depths/point_report.py"/>
  <source>Continued up (m)</source>
  <translation>向上延拓高度（m）</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>Depths along edges (SPI and tilt depth)</source>
  <translation>沿边缘求深度（SPI 与倾斜角深度）</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>gravity,magnetic,edges,source parameter imaging,spi,local wavenumber,tilt depth,dyke,contact,fault</source>
  <translation>gravity,magnetic,edges,source parameter imaging,spi,local wavenumber,tilt depth,dyke,contact,fault,重力,磁法,边缘,场源参数成像,局部波数,倾斜角深度,岩脉,接触带,断层</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>Gives the depths of contacts and dykes, as points along them, by source parameter imaging (SPI) and by tilt depth. Both use optimal derivatives and allow for their blurring, so give it the grid as measured. It needs no reduction to the pole. For compact bodies, use 'Euler depths'.</source>
  <translation>用场源参数成像（SPI）和倾斜角深度法求接触带和岩脉的深度，结果为沿其分布的点。两种方法均使用最佳导数，并已考虑其平滑效应，因此请使用实测的原始网格。无需化极。对于等轴状地质体，请使用 '欧拉深度'。</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>'depth' is by SPI and 'tilt_depth' is from the spacing of the tilt's contours; both are below the sensor, with the standard deviations 'sd_depth' and 'sd_tilt'. Where they differ, trust the first: the tilt is read farther from the edge, where neighbours disturb it more. With the sensor's height above the ground you also get 'below_ground', and with a DEM 'elevation'.</source>
  <translation>'depth' 由 SPI 求得，'tilt_depth' 由倾斜角等值线的间距求得；二者均自传感器向下算起，标准差分别为 'sd_depth' 和 'sd_tilt'。二者不一致时，以前者为准：倾斜角的读取位置离边缘较远，受邻近场源的干扰较大。给出传感器离地高度，还可得到 'below_ground'；再给出 DEM，可得到 'elevation'。</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>Horizontal cylinder (index 2; in gravity 1)</source>
  <translation>水平圆柱体（构造指数 2；重力为 1）</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>Edge depths</source>
  <translation>边缘深度</translation></message>
<message><location filename="../algorithms/depths/sourcedepth_tool.py"/>
  <source>Edges were traced along the ridges of the analytic signal, from optimal derivatives at several heights. Their local wavenumbers give the depth and the structural index (source parameter imaging), and the spacing of the tilt's contours gives a second depth.</source>
  <translation>利用多个高度上的最佳导数，沿解析信号的脊线追踪了边缘。由边缘处的局部波数得到深度和构造指数（场源参数成像），再由倾斜角等值线的间距得到另一个深度。</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>Ground elevation (DEM), for elevations</source>
  <translation>地面高程（DEM），用于计算高程</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>It may have other cells and another CRS.</source>
  <translation>其网格间距和坐标参照系可以不同。</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>Sensor's height above the ground (m)</source>
  <translation>传感器离地高度（m）</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>For depths below the ground. With a DEM, it gives elevations too.</source>
  <translation>用于计算地面以下深度。配合 DEM 还可得到高程。</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>Or the sensor's elevation (m)</source>
  <translation>或传感器高程（m）</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>For a level survey: above your datum, such as sea level. With a grid of heights, above that grid.</source>
  <translation>用于水平面上的测量：自高程基准面（如海平面）算起。若给出高度网格，则自该网格算起。</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>Or a grid of the sensor's elevation</source>
  <translation>或传感器高程网格</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>For a draped survey whose heights were gridded.</source>
  <translation>用于高度已网格化的起伏飞行测量。</translation></message>
<message><location filename="../algorithms/depths/survey_heights.py"/>
  <source>The grid of heights (HEIGHT_GRID)</source>
  <translation>高度网格（HEIGHT_GRID）</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>The field was continued upward by {0} to {1}, and the crests of its horizontal gradient were traced at each height. Worms that stack mark a steep contact. Those that move sideways as they rise follow its dip, or are drawn by a neighbour.</source>
  <translation>将位场向上延拓了 {0} 至 {1}，并在每个高度上追踪其水平梯度的脊线。各高度的多尺度边缘相互重合，表明接触带陡立；随高度增加而侧移，则反映接触带的倾向，或是受邻近场源的牵引。</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>The worms, over the field in grey.</source>
  <translation>多尺度边缘，灰色底图为位场。</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>Only the highest {0} lines are drawn.</source>
  <translation>仅绘出高度最大的 {0} 条线。</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>Height (m)</source>
  <translation>高度（m）</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>The length of worm along each strike, by height. North is up.</source>
  <translation>各高度上多尺度边缘沿各走向的长度。上方为北。</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>field unit</source>
  <translation>场值单位</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>Worms</source>
  <translation>多尺度边缘</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>Length (km)</source>
  <translation>长度（km）</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source>Median strength ({0})</source>
  <translation>强度中位数（{0}）</translation></message>
<message><location filename="../algorithms/depths/worms_report.py"/>
  <source> to </source>
  <translation> 至 </translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>Worms (multiscale edges)</source>
  <translation>多尺度边缘（Worms）</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>gravity,magnetic,edges,multiscale,lineaments,contacts,faults,dip,horizontal gradient,maxspots</source>
  <translation>gravity,magnetic,edges,multiscale,lineaments,contacts,faults,dip,horizontal gradient,maxspots,重力,磁法,边缘,多尺度边缘,线性构造,接触带,断层,倾向,水平梯度,极大值</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>Traces contacts and faults as the crests of the horizontal gradient, at several heights. Low worms show shallow edges, and those that persist high up show large or deep ones. Over a vertical contact they stack; over a dipping one they move down the dip as they rise. Reduce magnetic data to the pole, or to pseudo-gravity, first.</source>
  <translation>在多个高度上沿水平梯度的脊线追踪接触带和断层。低处的多尺度边缘反映浅部边界，延续到高处的则反映规模大或埋藏深的边界。在直立接触带上方，它们相互重合；在倾斜接触带上方，它们随高度增加向下倾方向移动。磁法数据请先化极，或换算为磁源重力异常。</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>Each line has its 'height', 'strength' (the gradient, in the field's unit per metre) and 'strike'. A worm that turns a corner is several lines, end to end, with one 'worm' number. Crests that noise could have made are left out.</source>
  <translation>每条线都带有 'height'、'strength'（梯度，单位为场值单位每米）和 'strike'。有转折的多尺度边缘由首尾相接的几条线组成，共用一个 'worm' 编号。可能由噪声造成的脊线已被剔除。</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>Heights (m; empty = chosen)</source>
  <translation>高度（m；留空 = 自动）</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>A list such as 200; 500; 1000, or a range such as 200..5000.</source>
  <translation>可为列表，如 200; 500; 1000，或为范围，如 200..5000。</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>Number of lines</source>
  <translation>线条数</translation></message>
<message><location filename="../algorithms/depths/worms_tool.py"/>
  <source>The heights</source>
  <translation>高度</translation></message>
<message><location filename="../algorithms/display/plots.py"/>
  <source>North is up. Colours are equalised, and lit from the north-east.</source>
  <translation>上方为北。颜色经直方图均衡，光照来自东北方向。</translation></message>
<message><location filename="../algorithms/display/plots.py"/>
  <source>Wavelength (m)</source>
  <translation>波长（m）</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Index {0}: {1}</source>
  <translation>构造指数 {0}：{1}</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Index {0}</source>
  <translation>构造指数 {0}</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Depth known to ± {0:g} %</source>
  <translation>深度误差在 ± {0:g} % 以内</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Worse than ± {0:g} %</source>
  <translation>误差超过 ± {0:g} %</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>{0} m up</source>
  <translation>上延 {0} m</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Under {0} {1}</source>
  <translation>小于 {0} {1}</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>Over {0} {1}</source>
  <translation>大于 {0} {1}</translation></message>
<message><location filename="../algorithms/display/point_styles.py"/>
  <source>{0} to {1} {2}</source>
  <translation>{0} 至 {1} {2}</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>Yes</source>
  <translation>是</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>No</source>
  <translation>否</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>The report has no plots, because this QGIS lacks the Python package matplotlib.</source>
  <translation>此 QGIS 缺少 Python 包 matplotlib，因此报告中没有插图。</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>Settings</source>
  <translation>设置</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>Setting</source>
  <translation>设置项</translation></message>
<message><location filename="../algorithms/display/report.py"/>
  <source>Value</source>
  <translation>值</translation></message>
<message><location filename="../algorithms/display/shading.py"/>
  <source>Shading of {0}</source>
  <translation>{0} 的晕渲</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>unit</source>
  <translation>单位</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>log10 power ({0})</source>
  <translation>log10 功率（{0}）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Wavenumber (cycles/km)</source>
  <translation>波数（周/km）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Regional</source>
  <translation>区域场</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Local and noise</source>
  <translation>局部场与噪声</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Fit, their sum</source>
  <translation>拟合（各部分之和）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Regional to local</source>
  <translation>区域场与局部场分界</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Local to noise</source>
  <translation>局部场与噪声分界</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>It shows no true break between regional and local, so that split is a convention.</source>
  <translation>频谱在区域场与局部场之间没有真正的拐点，因此该分界只是人为约定。</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>The spectrum is a smooth curve with no true break, so a split is a convention, and neither part has a depth of its own.</source>
  <translation>频谱是一条光滑曲线，没有真正的拐点，因此分界只是人为约定，两部分都没有各自对应的深度。</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>The spectrum breaks at {0}, between sources about {1} and {2} deep. Wide bodies look deeper than they are, so these depths are upper limits.</source>
  <translation>频谱在 {0} 处出现拐点，两侧的场源深度分别约为 {1} 和 {2}。宽大的地质体会显得比实际更深，因此这些深度是上限值。</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>dipole</source>
  <translation>偶极</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>pole</source>
  <translation>点极</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>white</source>
  <translation>白噪声</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Amplitude ({0} m; m² for a dipole)</source>
  <translation>振幅（{0} m；偶极为 m²）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Part</source>
  <translation>成分</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Apparent depth (m)</source>
  <translation>视深度（m）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Form</source>
  <translation>类型</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>Wide bodies look deeper than they are, so read these depths as upper limits.</source>
  <translation>宽大的地质体会显得比实际更深，因此应将这些深度视为上限值。</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>East (cycles/km)</source>
  <translation>东向（周/km）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>North (cycles/km)</source>
  <translation>北向（周/km）</translation></message>
<message><location filename="../algorithms/display/spectrum_plots.py"/>
  <source>log10 power</source>
  <translation>log10 功率</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Chebyshev FIR filter (low-, high- or band-pass)</source>
  <translation>切比雪夫 FIR 滤波（低通、高通或带通）</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>gravity,magnetic,wavelength,cut-off,low-pass,lowpass,high-pass,highpass,band-pass,bandpass,regional,residual,separation,remez,parks-mcclellan,equiripple,minimax,hanning,fir</source>
  <translation>gravity,magnetic,wavelength,cut-off,low-pass,lowpass,high-pass,highpass,band-pass,bandpass,regional,residual,separation,remez,parks-mcclellan,equiripple,minimax,hanning,fir,重力,磁法,波长,截止,低通,高通,带通,区域场,剩余异常,位场分离,切比雪夫,等波纹,极小极大,汉宁</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Keeps the wavelengths longer than a cut-off, those shorter, or a band, alike in every direction. Use it when the result must be stated as a range of wavelengths, or be the same for several surveys. A sharp cut-off draws rings round strong, narrow anomalies; a wider transition lessens them.</source>
  <translation>保留长于或短于截止波长的成分，或某一频段，各方向的作用相同。适用于结果须以波长范围表述，或多个测区须作相同处理的情况。截止过陡会在强而窄的异常周围产生振铃环；加宽过渡带可使其减弱。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>The gain is one half at the cut-off. Left empty, the cut-off is the break between regional and local anomalies in the grid's spectrum, and a band runs from there to where noise takes over.</source>
  <translation>截止波长处的增益为二分之一。留空时，截止波长取网格频谱中区域异常与局部异常之间的拐点，频段则从该处延伸到噪声开始占优之处。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>The minimax design has the least ripple for its length and transition. Chebyshev nodes, the published design, is sharper but overshoots by about 15 %. The Hanning window is the gentlest. Taps are one cell apart; the longer side counts if cells are not square.</source>
  <translation>在长度和过渡带相同时，极小极大设计的波纹最小。切比雪夫节点法是文献发表的设计，截止更陡，但过冲约 15 %。汉宁窗最为平缓。滤波系数的间隔为一个网格间距；网格单元不是正方形时，以长边为准。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>A low-pass gives the regional field, with the base level and trend unchanged, and what it removes is the residual. A high-pass or band-pass removes the level and trend. The outputs add up to the input.</source>
  <translation>低通得到区域场，背景值和趋势保持不变，被滤除的部分即剩余异常。高通或带通会去除背景值和趋势。各输出之和等于输入。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Cut-off wavelength (m)</source>
  <translation>截止波长（m）</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Other end of a band (m)</source>
  <translation>频段的另一端（m）</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Empty: where noise takes over.</source>
  <translation>留空：取噪声开始占优之处。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Design</source>
  <translation>设计方法</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Wavelengths longer than {0} were kept, alike in every direction, and the rest removed.</source>
  <translation>已保留波长大于 {0} 的成分（各方向相同），其余均已滤除。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Wavelengths shorter than {0} were kept, alike in every direction, and the rest removed.</source>
  <translation>已保留波长小于 {0} 的成分（各方向相同），其余均已滤除。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Wavelengths from {1} to {0} were kept, alike in every direction, and the rest removed.</source>
  <translation>已保留波长为 {1} 至 {0} 的成分（各方向相同），其余均已滤除。</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Spectrum</source>
  <translation>频谱</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Residual</source>
  <translation>剩余异常</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Cut-off</source>
  <translation>截止</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>Other end</source>
  <translation>另一端</translation></message>
<message><location filename="../algorithms/fir/chebyshev_tool.py"/>
  <source>The grid's spectrum, and where it is cut.</source>
  <translation>网格的频谱及其截止位置。</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Design and compare FIR filters</source>
  <translation>设计并比较 FIR 滤波器</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>fir,taps,coefficients,weights,chebyshev,remez,parks-mcclellan,hanning,ripple,transition,response</source>
  <translation>fir,taps,coefficients,weights,chebyshev,remez,parks-mcclellan,hanning,ripple,transition,response,滤波器设计,滤波系数,权系数,切比雪夫,汉宁,波纹,过渡带,响应</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Designs one filter in three ways and compares them: minimax, Chebyshev nodes and the Hanning window. Use it to choose a design and a length, or to get taps for a convolution in other software.</source>
  <translation>用极小极大、切比雪夫节点和汉宁窗三种方法设计同一个滤波器，并加以比较。可用于选择设计方法和长度，或获取滤波系数，供其他软件作卷积。</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>The taps table has a row for each tap and a column for each design, all of the same length. The figures table and the report give each design's ripple, and the width in which its gain falls from 90 % to 10 %. The leading design sets the length if that is empty, gives the numeric outputs, and is the one saved as a filter for grids.</source>
  <translation>滤波系数表中每个系数占一行，每种设计占一列，各设计的长度相同。指标表和报告给出每种设计的波纹，以及增益从 90 % 降至 10 % 的宽度。长度留空时由主设计方法确定；数值输出和保存供网格使用的滤波器也都取自主设计方法。</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>As designed, a low-pass's taps may sum to 1.02, which would turn a base level of 50,000 nT into 51,000. They are corrected to sum to 1 unless you ask otherwise; a saved filter always is.</source>
  <translation>按原设计，低通的滤波系数之和可能为 1.02，这会使 50,000 nT 的背景值变成 51,000。除非另行指定，系数之和会被校正为 1；保存的滤波器则一律校正。</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Sample spacing (m)</source>
  <translation>采样间隔（m）</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Cut-off wavelength (m; empty = ten samples)</source>
  <translation>截止波长（m；留空 = 十个采样间隔）</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Leading design</source>
  <translation>主设计方法</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Correct the taps so that they never scale a base level</source>
  <translation>校正滤波系数，使背景值不被缩放</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Taps</source>
  <translation>滤波系数</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Figures of each design</source>
  <translation>各设计的指标</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>FIR taps</source>
  <translation>FIR 滤波系数</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>FIR figures</source>
  <translation>FIR 指标</translation></message>
<message><location filename="../algorithms/fir/firdesign_tool.py"/>
  <source>Cut-off {0:g} m, on samples {1:g} m apart</source>
  <translation>截止波长 {0:g} m，采样间隔 {1:g} m</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Minimax (Remez exchange)</source>
  <translation>极小极大（Remez 交换法）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Chebyshev nodes</source>
  <translation>切比雪夫节点</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Hanning window</source>
  <translation>汉宁窗</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Long wavelengths (low-pass)</source>
  <translation>长波长（低通）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Short wavelengths (high-pass)</source>
  <translation>短波长（高通）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>A band (band-pass)</source>
  <translation>某一频段（带通）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Keep</source>
  <translation>保留</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Filter length (odd number of taps)</source>
  <translation>滤波器长度（系数个数，奇数）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Empty: chosen for the ripple.</source>
  <translation>留空：根据波纹要求确定。</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Transition width (% of the cut-off)</source>
  <translation>过渡带宽度（占截止值的 %）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Empty: chosen.</source>
  <translation>留空：自动。</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Ripple of the minimax design (%)</source>
  <translation>极小极大设计的波纹（%）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Cut-off wavelength used (m)</source>
  <translation>所用截止波长（m）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Short end of the band (m; band-pass only)</source>
  <translation>频段的短波长端（m；仅带通）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Filter length used (taps)</source>
  <translation>所用滤波器长度（系数个数）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Transition width designed for (%)</source>
  <translation>设计过渡带宽度（%）</translation></message>
<message><location filename="../algorithms/fir/options.py"/>
  <source>Ripple achieved (%)</source>
  <translation>实际波纹（%）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Half gain at (m)</source>
  <translation>半增益波长（m）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>90 % to 10 % width (% of cut-off)</source>
  <translation>90 % 至 10 % 宽度（占截止值的 %）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>The same (pi a sample)</source>
  <translation>同一宽度（π/采样间隔）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Ripple (%)</source>
  <translation>波纹（%）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Peak gain</source>
  <translation>峰值增益</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Gain at zero as designed</source>
  <translation>原设计的零波数增益</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>The taps are corrected so that the gain at zero does not scale the base level.</source>
  <translation>滤波系数已校正，使零波数增益不会缩放背景值。</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Gain</source>
  <translation>增益</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Gain (dB)</source>
  <translation>增益（dB）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Distance from the centre tap (m)</source>
  <translation>距中心系数的距离（m）</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>Tap</source>
  <translation>滤波系数</translation></message>
<message><location filename="../algorithms/fir/responses.py"/>
  <source>The gain against wavenumber and wavelength, and the taps. Dashes mark the cut-off.</source>
  <translation>增益随波数和波长的变化，以及滤波系数。虚线标出截止位置。</translation></message>
<message><location filename="../algorithms/framework/budget.py"/>
  <source>Memory to work within (GB)</source>
  <translation>内存使用上限（GB）</translation></message>
<message><location filename="../algorithms/framework/budget.py"/>
  <source>Empty: half of the machine's. A larger grid uses scratch files.</source>
  <translation>留空：本机内存的一半。更大的网格将使用临时文件。</translation></message>
<message><location filename="../algorithms/framework/filtering.py"/>
  <source>Filtered grid</source>
  <translation>滤波后的网格</translation></message>
<message><location filename="../algorithms/framework/filtering.py"/>
  <source>Removed</source>
  <translation>去除部分</translation></message>
<message><location filename="../algorithms/framework/form.py"/>
  <source>All files</source>
  <translation>所有文件</translation></message>
<message><location filename="../algorithms/framework/form.py"/>
  <source>Report</source>
  <translation>报告</translation></message>
<message><location filename="../algorithms/framework/form.py"/>
  <source>HTML files (*.html)</source>
  <translation>HTML 文件 (*.html)</translation></message>
<message><location filename="../algorithms/framework/help_page.py"/>
  <source>The method and its limits, in the manual</source>
  <translation>手册中的方法说明及其局限</translation></message>
<message><location filename="../algorithms/framework/labels.py"/>
  <source>the tool</source>
  <translation>工具</translation></message>
<message><location filename="../algorithms/framework/labels.py"/>
  <source>Tool</source>
  <translation>工具</translation></message>
<message><location filename="../algorithms/framework/labels.py"/>
  <source>Version</source>
  <translation>版本</translation></message>
<message><location filename="../algorithms/framework/outputs/destinations.py"/>
  <source>{0} and {1} are both {2}. Give each its own file or table.</source>
  <translation>{0} 和 {1} 都是 {2}。请分别指定不同的文件或表。</translation></message>
<message><location filename="../algorithms/framework/outputs/destinations.py"/>
  <source>{0} would destroy the input {1} ({2}), which it cannot stand for. Choose another name.</source>
  <translation>{0} 会破坏输入 {1}（{2}），且无法代替该输入。请另选名称。</translation></message>
<message><location filename="../algorithms/framework/outputs/destinations.py"/>
  <source>Cannot write {0}: the extension is unknown. Use .gpkg, .csv, .xlsx or .ods.</source>
  <translation>无法写入 {0}：无法识别其扩展名。请使用 .gpkg、.csv、.xlsx 或 .ods。</translation></message>
<message><location filename="../algorithms/framework/outputs/destinations.py"/>
  <source>{0} is part of a shapefile, which it would break. Choose another name.</source>
  <translation>{0} 是某个 shapefile 的组成部分，写入会将其损坏。请另选名称。</translation></message>
<message><location filename="../algorithms/framework/outputs/destinations.py"/>
  <source>{0} will not load, since QGIS cannot open a Geosoft grid. To see it, drop it on the window.</source>
  <translation>QGIS 无法打开 Geosoft 网格，因此不会加载 {0}。如需查看，请将其拖放到窗口中。</translation></message>
<message><location filename="../algorithms/framework/run.py"/>
  <source>{0} is required.</source>
  <translation>必须指定 {0}。</translation></message>
<message><location filename="../algorithms/framework/run.py"/>
  <source>{0} must be a number, written with a decimal point, not '{1}'.</source>
  <translation>{0} 必须是数字（小数点用句点），不能是 '{1}'。</translation></message>
<message><location filename="../algorithms/framework/run.py"/>
  <source>{0} must be a whole number, not {1:g}.</source>
  <translation>{0} 必须是整数，不能是 {1:g}。</translation></message>
<message><location filename="../algorithms/framework/run.py"/>
  <source>{0} must be at least {1:g}, not {2:g}.</source>
  <translation>{0} 不得小于 {1:g}，当前为 {2:g}。</translation></message>
<message><location filename="../algorithms/framework/run.py"/>
  <source>{0} must be from {1:g} to {2:g}, not {3:g}.</source>
  <translation>{0} 必须在 {1:g} 至 {2:g} 之间，当前为 {3:g}。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>1 Everyday</source>
  <translation>1 常用</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>2 Workflows</source>
  <translation>2 工作流</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>3 Transforms and edge maps</source>
  <translation>3 位场转换与边缘识别</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>4 Clean and filter</source>
  <translation>4 数据清理与滤波</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>5 Spectra, depths and bodies</source>
  <translation>5 频谱、深度与地质体</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>6 Profiles and soundings</source>
  <translation>6 剖面与电测深</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>7 Field readings and import</source>
  <translation>7 野外读数与导入</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>8 Filter design</source>
  <translation>8 滤波器设计</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>9 Historical filters</source>
  <translation>9 传统滤波器</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>FieldSift needs the Python package {0}, which this QGIS lacks. {1} Then restart QGIS. The manual's page installing.md has other ways.</source>
  <translation>FieldSift 需要 Python 包 {0}，但此 QGIS 中没有。{1} 然后重启 QGIS。其他方法见手册的 installing.md 页面。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>Run the OSGeo4W Setup from the Start menu, choose Advanced Install, and add python3-{0}.</source>
  <translation>从开始菜单运行 OSGeo4W Setup，选择 Advanced Install，并添加 python3-{0}。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>Install it as you installed QGIS, such as by 'sudo apt install python3-{0}'.</source>
  <translation>请按安装 QGIS 的方式安装，例如 'sudo apt install python3-{0}'。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>In Plugins &gt; Python Console, run: {0}</source>
  <translation>在 插件 &gt; Python 控制台 中运行：{0}</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>gravity</source>
  <translation>gravity</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>bouguer,free-air,potential field</source>
  <translation>bouguer,free-air,potential field,布格异常,自由空气异常,位场</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>magnetic</source>
  <translation>magnetic</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>aeromagnetic,magnetometer</source>
  <translation>aeromagnetic,magnetometer,航磁,磁力仪</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>fft</source>
  <translation>fft</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>fourier,wavenumber,frequency</source>
  <translation>fourier,wavenumber,frequency,傅里叶,波数,频率</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>low-pass</source>
  <translation>low-pass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>lowpass</source>
  <translation>lowpass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>high-pass</source>
  <translation>high-pass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>highpass</source>
  <translation>highpass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>band-pass</source>
  <translation>band-pass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>bandpass</source>
  <translation>bandpass</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>edges</source>
  <translation>edges</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>edge detection</source>
  <translation>edge detection</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>continuation</source>
  <translation>continuation</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>continue</source>
  <translation>continue</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>Report: {0}</source>
  <translation>报告：{0}</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>Cancelled. Nothing was written.</source>
  <translation>已取消，未写入任何内容。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>The machine ran out of memory. Close other programs, or use a smaller input.</source>
  <translation>计算机内存不足。请关闭其他程序，或使用较小的输入。</translation></message>
<message><location filename="../algorithms/framework/tool.py"/>
  <source>A file could not be read or written: {0}</source>
  <translation>无法读取或写入文件：{0}</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Continue a draped grid to a level plane</source>
  <translation>起伏面网格延拓到水平面（曲化平）</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>gravity,magnetic,continuation,drape,draped,level,flight height,altitude,terrain,topography,fft</source>
  <translation>gravity,magnetic,continuation,drape,draped,level,flight height,altitude,terrain,topography,fft,重力,磁法,延拓,曲化平,起伏飞行,水平面,飞行高度,高程,地形</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Takes a grid that was flown or walked over hills to one height. The other tools take their grid to be level, so use this first where the relief is not small beside the depth of the sources.</source>
  <translation>将在起伏地形上经航空或地面测量得到的网格换算到同一高度。其他工具均假定网格位于水平面上，因此当地形起伏与场源深度相比不可忽略时，请先使用本工具。</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>The heights are the sensor's, in metres above a datum such as sea level: the terrain plus the clearance. Their grid may have other cells, but must be in the same CRS.</source>
  <translation>高度指传感器高度，以米计，自基准面（如海平面）算起，即地形高程加离地高度。高度网格的间距可以不同，但坐标参照系必须相同。</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>By default the plane is at the greatest height, which is always safe. A lower one keeps more detail over the valleys; where it is below the survey, the noise is held back, and it must stay above the sources. If you have the readings themselves, gridding them to a level is better.</source>
  <translation>水平面默认取最大高度，这总是稳妥的。较低的水平面可在谷地上方保留更多细节；在其低于观测面之处，噪声会受到压制，但它必须位于场源之上。如果有原始读数，直接将其网格化到水平面上效果更好。</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Grid of flight or station heights (m)</source>
  <translation>飞行高度或测点高程网格（m）</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Level of the plane (m; empty = the highest)</source>
  <translation>水平面高程（m；留空 = 最高处）</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Level used (m)</source>
  <translation>所用水平面高程（m）</translation></message>
<message><location filename="../algorithms/gridding/drapetolevel_tool.py"/>
  <source>Level grid</source>
  <translation>水平面网格</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Grid stations or flight lines</source>
  <translation>测点或航测测线网格化</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>gravity,magnetic,gridding,interpolate,points,xyz,csv,geosoft,kriging,collocation,minimum curvature,equivalent sources,levelling,leveling,tie lines,igrf,drape</source>
  <translation>gravity,magnetic,gridding,interpolate,points,xyz,csv,geosoft,kriging,collocation,minimum curvature,equivalent sources,levelling,leveling,tie lines,igrf,drape,重力,磁法,网格化,插值,测点,克里金,配置法,最小曲率,等效源,调平,切割线,起伏飞行,曲化平</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Makes a grid from gravity stations or magnetic lines. It takes a table, Geosoft XYZ or a point layer, in degrees or projected, and chooses the cell, the CRS and the blanking distance.</source>
  <translation>由重力测点或磁法测线生成网格。可读取表格、Geosoft XYZ 或点图层，坐标可为经纬度或投影坐标，并自动选择网格间距、坐标参照系和白化距离。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>The interpolation follows the survey's own spectrum and its local strike, so a dyke that crosses the lines obliquely comes out as a ridge. Repeated readings are averaged. Dummies, dropouts and lone blunders are left out, and the report counts and maps them.</source>
  <translation>插值依据测区自身的频谱和局部走向进行，因此与测线斜交的岩脉会呈现为连续的脊。重复读数取平均值。哑值、信号丢失和孤立的粗差均被剔除，报告中给出其数量和分布图。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Give a level to have the field on that plane, from draped lines or from stations on hills. Otherwise the grid is of the field as measured.</source>
  <translation>给定水平面高程，即可由起伏飞行测线或山地测点得到该平面上的场。否则，网格表示实际观测面上的场。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>The uncertainty is one standard deviation, in the readings' unit: about 19 new readings in 20 would fall within twice it. The report tests that on readings that were withheld.</source>
  <translation>不确定度为一倍标准差，单位与读数相同：每 20 个新读数中约有 19 个会落在其两倍范围内。报告用留出的读数对此进行检验。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Cell size (m; empty = from the spacing)</source>
  <translation>网格间距（m；留空 = 根据点线距确定）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Level of the grid (m; empty = as measured)</source>
  <translation>网格的水平面高程（m；留空 = 实际观测面）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>A height above the same datum as the readings' heights. The highest of those is a safe choice.</source>
  <translation>与读数的高度采用同一基准面。取其中的最大高度较为稳妥。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Remove the IGRF for this date (YYYY-MM-DD)</source>
  <translation>去除此日期的 IGRF（YYYY-MM-DD）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>For total-field readings in nT. Empty: nothing is removed.</source>
  <translation>用于以 nT 为单位的总场读数。留空：不去除。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Solve for a level error on each line</source>
  <translation>求解每条测线的水平误差（调平）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>From the tie lines and the neighbouring lines. Lines that are level already hardly move.</source>
  <translation>根据切割线和相邻测线求解。已调平的测线几乎不变。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Extent (empty = all the readings)</source>
  <translation>范围（留空 = 全部读数）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Blanking distance (m; empty = from the spacing)</source>
  <translation>白化距离（m；留空 = 根据点线距确定）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Cells farther than this from any reading are left as gaps.</source>
  <translation>与所有读数的距离都大于此值的网格单元留为空白区。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>CRS of the grid (empty = automatic)</source>
  <translation>网格的坐标参照系（留空 = 自动）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Empty: that of the readings if it is true to scale, and otherwise their UTM zone.</source>
  <translation>留空：若读数的坐标参照系长度不失真，则沿用；否则采用其所在的 UTM 带。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Noise in a reading (its own unit; empty = fitted)</source>
  <translation>单个读数的噪声（读数单位；留空 = 拟合求得）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Keep readings that disagree with their neighbours</source>
  <translation>保留与邻点不符的读数</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Uncertainty</source>
  <translation>不确定度</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Readings that disagree</source>
  <translation>与邻点不符的读数</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Corrections to the lines</source>
  <translation>各测线的改正值</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Cell size used (m)</source>
  <translation>所用网格间距（m）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Blanking distance used (m)</source>
  <translation>所用白化距离（m）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Noise in a reading</source>
  <translation>单个读数的噪声</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Line or station spacing (m)</source>
  <translation>线距或点距（m）</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Rms error on withheld readings</source>
  <translation>留出读数的均方根误差</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>There are no corrections to write, as the lines are not levelled (LEVEL_LINES).</source>
  <translation>未对测线进行调平（LEVEL_LINES），因此没有可写出的改正值。</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Blunders</source>
  <translation>粗差</translation></message>
<message><location filename="../algorithms/gridding/gridpoints_tool.py"/>
  <source>Line corrections</source>
  <translation>测线改正值</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Stations or lines (table or Geosoft XYZ)</source>
  <translation>测点或测线（表格或 Geosoft XYZ）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Column of values (name or number; empty = found)</source>
  <translation>数值列（名称或序号；留空 = 自动查找）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>CRS of the coordinates (empty = automatic)</source>
  <translation>坐标所用的坐标参照系（留空 = 自动）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Needed only for eastings and northings in a file, or for degrees that are not on WGS 84.</source>
  <translation>仅当文件中为东坐标和北坐标，或经纬度不基于 WGS 84 时才需要。</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Column of eastings or longitudes (empty = found)</source>
  <translation>东坐标或经度列（留空 = 自动查找）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Column of northings or latitudes (empty = found)</source>
  <translation>北坐标或纬度列（留空 = 自动查找）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Column of heights (empty = found)</source>
  <translation>高度列（留空 = 自动查找）</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>The sensor's height above a datum such as sea level, not its clearance above the ground.</source>
  <translation>指传感器相对于基准面（如海平面）的高度，而非离地高度。</translation></message>
<message><location filename="../algorithms/gridding/points_input.py"/>
  <source>Column of line numbers (empty = found)</source>
  <translation>测线号列（留空 = 自动查找）</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>no value</source>
  <translation>无数值</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>no position</source>
  <translation>无坐标</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>no height</source>
  <translation>无高度</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>dummy</source>
  <translation>哑值</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>flagged as bad</source>
  <translation>被标记为坏点</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>dropout</source>
  <translation>信号丢失</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>far from the survey</source>
  <translation>远离测区</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>turn or transit</source>
  <translation>转弯或转场</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>blunder</source>
  <translation>粗差</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>units</source>
  <translation>单位</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>on lines about {0} m apart</source>
  <translation>线距约 {0} m</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>at stations about {0} m apart</source>
  <translation>点距约 {0} m</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>as measured, whatever their heights</source>
  <translation>按实测值（不考虑高度差异）</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>on the level plane at {0:,g} m</source>
  <translation>在高程 {0:,g} m 的水平面上</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>{0:,} readings {1} were gridded {2}, on {3:,} by {4:,} cells of {5:,g} m.</source>
  <translation>已将 {0:,} 个读数（{1}）{2}网格化，共 {3:,} × {4:,} 个网格单元，网格间距 {5:,g} m。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>IGRF-14 for {0} was removed first.</source>
  <translation>已先去除 {0} 的 IGRF-14。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Cells more than {0:,g} m from any reading are blank.</source>
  <translation>与所有读数的距离都超过 {0:,g} m 的网格单元为空白。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>The noise in a reading is {0} {1}.</source>
  <translation>单个读数的噪声为 {0} {1}。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>The shallowest sources that the survey resolves lie about {0} m below the readings.</source>
  <translation>本次测量能分辨的最浅场源位于观测点以下约 {0} m。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Cross-validation</source>
  <translation>交叉验证</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>There are too few readings to withhold any, so the uncertainty is untested.</source>
  <translation>读数太少，无法留出，因此不确定度未经检验。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>A fifth of the stations were withheld at a time, and predicted from the rest.</source>
  <translation>每次留出五分之一的测点，并由其余测点进行预测。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Every fifth line was withheld in turn, whole, and predicted from the rest. That doubles the gap between lines, so the grid itself errs less.</source>
  <translation>轮流从每五条测线中整条留出一条，并由其余测线进行预测。这使测线间隔加倍，因此网格本身的误差更小。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>At {0:,} places the rms error was {1} {2}, and half the errors were under {3} {2}. {4:.0%} lay within twice the model's uncertainty. The stated uncertainty is {5:.2f} times the model's, which makes that {6:.0%}.</source>
  <translation>在 {0:,} 个检验点上，均方根误差为 {1} {2}，半数误差小于 {3} {2}。有 {4:.0%} 落在模型不确定度的两倍以内。所给出的不确定度是模型不确定度的 {5:.2f} 倍，据此该比例为 {6:.0%}。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Only readings within the extent were tested.</source>
  <translation>仅检验了范围内的读数。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Predicted</source>
  <translation>预测值</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Withheld reading ({0})</source>
  <translation>留出的读数（{0}）</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Error over the stated uncertainty</source>
  <translation>误差与所给不确定度之比</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Places</source>
  <translation>检验点数</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Withheld readings against their predictions. The grey band is twice the uncertainty.</source>
  <translation>留出的读数与其预测值的对比。灰色带为两倍不确定度。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Readings that were left out</source>
  <translation>被剔除的读数</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>{0:,} of the {1:,} readings were left out.</source>
  <translation>{1:,} 个读数中有 {0:,} 个被剔除。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Reason</source>
  <translation>原因</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Readings</source>
  <translation>读数</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>used</source>
  <translation>已采用</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Where readings were left out, in the grid's coordinates.</source>
  <translation>被剔除读数的位置，以网格坐标表示。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Readings that disagree with their neighbours</source>
  <translation>与邻点不符的读数</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>None was looked for.</source>
  <translation>未作查找。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>None was found.</source>
  <translation>未发现。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>The worst {0} are listed, and the output BLUNDERS has them all.</source>
  <translation>此处列出偏差最大的 {0} 个，全部结果见输出 BLUNDERS。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Left out: {0:,}. Each is far from what its neighbours suggest, while they agree among themselves. A real anomaly under a single reading looks the same, so check them. {1}</source>
  <translation>已剔除 {0:,} 个。每个读数都与邻点的推算值相差很大，而邻点彼此一致。仅由单个读数反映的真实异常也有同样的表现，因此请加以核查。{1}</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Row of data</source>
  <translation>数据行号</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Line</source>
  <translation>测线</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Value ({0})</source>
  <translation>数值（{0}）</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Expected</source>
  <translation>预期值</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Difference</source>
  <translation>差值</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Levelling of the lines</source>
  <translation>测线调平</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>A constant was added to each of {0:,} lines, with an rms of {1} {2}.</source>
  <translation>对 {0:,} 条测线各加了一个常数，其均方根为 {1} {2}。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>The lines' level errors are fitted as {0} {1} rms, and each is removed only as far as the data support.</source>
  <translation>拟合得到的测线水平误差均方根为 {0} {1}，各线误差仅在数据支持的范围内予以消除。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>At {0:,} crossings, the median mis-tie went from {1} to {2} {3}.</source>
  <translation>在 {0:,} 个交点上，交点差中位数由 {1} 变为 {2} {3}。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>The largest {0} are listed, and the output CORRECTIONS has them all.</source>
  <translation>此处列出最大的 {0} 项，全部结果见输出 CORRECTIONS。</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Crossings</source>
  <translation>交点数</translation></message>
<message><location filename="../algorithms/gridding/report.py"/>
  <source>Correction ({0})</source>
  <translation>改正值（{0}）</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Automatic gain control</source>
  <translation>自动增益控制</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>gravity,magnetic,agc,equalise,normalise,enhance,subtle,weak anomalies</source>
  <translation>gravity,magnetic,agc,equalise,normalise,enhance,subtle,weak anomalies,重力,磁法,自动增益控制,均衡,归一化,增强,弱异常</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Evens out strong and weak anomalies, so that subtle trends show beside bright ones. Unlike the tilt angle it keeps each anomaly's shape. Use it on a pole-reduced grid or on its first derivative.</source>
  <translation>均衡强弱异常，使微弱的构造走向在强异常旁也能显现。与倾斜角不同，它保持每个异常的形态。适用于化极网格或其一阶导数。</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Anomalies narrower than the window are divided by their local rms, so the output has no unit and is for viewing only. The greatest gain keeps the noise of quiet ground down.</source>
  <translation>比窗口窄的异常将除以其局部均方根，因此输出没有单位，仅供查看。最大增益用于抑制平静区的噪声。</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Greatest gain, over that of average ground</source>
  <translation>最大增益（相对于一般地段）</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Window used (m)</source>
  <translation>所用窗口（m）</translation></message>
<message><location filename="../algorithms/maps/agc_tool.py"/>
  <source>Evened grid</source>
  <translation>均衡后的网格</translation></message>
<message><location filename="../algorithms/maps/analyticsignal_tool.py"/>
  <source>Analytic signal</source>
  <translation>解析信号</translation></message>
<message><location filename="../algorithms/maps/analyticsignal_tool.py"/>
  <source>gravity,magnetic,edges,total gradient,amplitude,remanence,low latitude</source>
  <translation>gravity,magnetic,edges,total gradient,amplitude,remanence,low latitude,重力,磁法,边界识别,解析信号,总梯度,振幅,剩磁,低纬度</translation></message>
<message><location filename="../algorithms/maps/analyticsignal_tool.py"/>
  <source>Maps the size of the field's whole gradient, in field units per metre. It peaks over shallow magnetic bodies and their edges almost whatever the direction of magnetisation, so use it at low latitudes or where remanence is unknown.</source>
  <translation>绘制场的总梯度模，单位为场值单位每米。它在浅部磁性体及其边界上方出现峰值，且几乎不受磁化方向影响，因此适用于低纬度地区或剩磁未知的情况。</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>Apparent density</source>
  <translation>视密度</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>gravity,density mapping,layer,contrast,rock property,lithology</source>
  <translation>gravity,density mapping,layer,contrast,rock property,lithology,重力,视密度,密度填图,层,密度差,物性,岩性</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>Turns a gravity anomaly in mGal into the density contrast, in kg/m3, of a layer that would cause it. Use it to map rock units, on a residual if the regional comes from below the layer.</source>
  <translation>将重力异常（mGal）换算为能引起该异常的一个层的密度差（kg/m3）。可用于岩性填图；若区域场来自该层以下，请使用剩余异常。</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>Empty: down to the regional sources.</source>
  <translation>留空：向下直至区域场源。</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>Background density to add (kg/m3)</source>
  <translation>要加上的背景密度（kg/m3）</translation></message>
<message><location filename="../algorithms/maps/apparentdensity_tool.py"/>
  <source>Apparent density (kg/m3)</source>
  <translation>视密度（kg/m3）</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>Apparent susceptibility</source>
  <translation>视磁化率</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>magnetic,susceptibility mapping,layer,contrast,rock property,lithology,tmi</source>
  <translation>magnetic,susceptibility mapping,layer,contrast,rock property,lithology,tmi,磁法,视磁化率,磁化率填图,层,磁化率差,物性,岩性,总场</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>Turns a total-field anomaly in nT into the susceptibility contrast, in SI, of a layer that would cause it by induction. Use it to map rock units. It reduces to the pole by itself, unless FieldSift has done so already.</source>
  <translation>将总场异常（nT）换算为能以感应磁化引起该异常的一个层的磁化率差（SI）。可用于岩性填图。本工具会自行化极，除非 FieldSift 已对该网格做过化极。</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>Empty: it has no base.</source>
  <translation>留空：向下无限延深。</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>Background susceptibility to add (SI)</source>
  <translation>要加上的背景磁化率（SI）</translation></message>
<message><location filename="../algorithms/maps/apparentsusceptibility_tool.py"/>
  <source>Apparent susceptibility (SI)</source>
  <translation>视磁化率（SI）</translation></message>
<message><location filename="../algorithms/maps/edge_map.py"/>
  <source>Derivatives sharpen noise too, so run 'Remove noise' first on a noisy grid.</source>
  <translation>求导也会放大噪声，因此对含噪网格请先运行 '去除噪声'。</translation></message>
<message><location filename="../algorithms/maps/horizontalgradient_tool.py"/>
  <source>Total horizontal gradient</source>
  <translation>总水平梯度</translation></message>
<message><location filename="../algorithms/maps/horizontalgradient_tool.py"/>
  <source>gravity,magnetic,edges,thg,thd,slope,contacts</source>
  <translation>gravity,magnetic,edges,thg,thd,slope,contacts,重力,磁法,边界识别,总水平梯度,总水平导数,坡度,接触带</translation></message>
<message><location filename="../algorithms/maps/horizontalgradient_tool.py"/>
  <source>Maps the steepest horizontal slope of the field, in field units per metre. Its ridges follow the edges of bodies on gravity, pseudo-gravity and pole-reduced grids.</source>
  <translation>绘制场在水平方向上的最大变化率，单位为场值单位每米。在重力、磁源重力异常和化极网格上，其脊线沿地质体的边界分布。</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>All of the field is put into one level layer of upright prisms, so the map shows contrasts and contacts rather than true rock values. Noise is held back by the optimal filter. The survey's median is the background.</source>
  <translation>全部场都归因于一个由直立棱柱体组成的水平层，因此图上显示的是物性差异和接触带，而非岩石的真实物性值。噪声由最佳滤波压制。以测区的中位数为背景。</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>Depth to the layer's top, below the survey (m)</source>
  <translation>层顶深度，自观测面算起（m）</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>Empty: half the depth of the shallowest sources in the spectrum.</source>
  <translation>留空：取频谱中最浅场源深度的一半。</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>Thickness of the layer (m)</source>
  <translation>层厚（m）</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>Depth to the top used (m)</source>
  <translation>所用顶深（m）</translation></message>
<message><location filename="../algorithms/maps/layer_property.py"/>
  <source>Thickness used (m)</source>
  <translation>所用厚度（m）</translation></message>
<message><location filename="../algorithms/maps/picture.py"/>
  <source>A picture needs the Python package matplotlib, which this QGIS lacks.</source>
  <translation>生成图片需要 Python 包 matplotlib，但此 QGIS 中没有。</translation></message>
<message><location filename="../algorithms/maps/picture.py"/>
  <source>Cannot write the picture {0}. Use .png, .pdf, .svg or .jpg.</source>
  <translation>无法写入图片 {0}。请使用 .png、.pdf、.svg 或 .jpg。</translation></message>
<message><location filename="../algorithms/maps/picture.py"/>
  <source>Sun from {0:g}°, {1:g}° high</source>
  <translation>光源方位 {0:g}°，高度角 {1:g}°</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>To suit the grid</source>
  <translation>根据网格自动选择</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Rainbow</source>
  <translation>彩虹色</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Blue to red, about zero</source>
  <translation>蓝到红，以零为中心</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Grey</source>
  <translation>灰度</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Colour-shaded relief</source>
  <translation>彩色晕渲图</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>gravity,magnetic,colour,color,hillshade,sun,shading,style,export,rgb,picture,png,histogram,equalise</source>
  <translation>gravity,magnetic,colour,color,hillshade,sun,shading,style,export,rgb,picture,png,histogram,equalise,重力,磁法,颜色,山体阴影,光照,晕渲,样式,导出,图片,直方图,均衡</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Gives any grid the look of FieldSift's own results: equalised colours, lit by a low sun. A layer in the project is restyled in place. Features that run towards the sun fade, so try a second direction.</source>
  <translation>使任意网格具有与 FieldSift 结果相同的外观：均衡化的色彩加低角度光照。工程中的图层将直接更改样式。沿光照方向延伸的特征会变得不明显，因此请再换一个方向试试。</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>The RGB GeoTIFF has the grid's own cells, and opens with these colours in any GIS. The picture has map axes and a colour bar, for a report.</source>
  <translation>RGB GeoTIFF 沿用网格自身的单元，在任何 GIS 中打开都显示这些颜色。图片带有坐标轴和色标，可用于报告。</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Sun's direction (degrees from north)</source>
  <translation>光源方位角（度，自北起算）</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Sun's elevation (degrees)</source>
  <translation>光源高度角（度）</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Strength of the shading (0 = none)</source>
  <translation>晕渲强度（0 = 无）</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Colours</source>
  <translation>配色</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Equalise, so that each colour covers as much</source>
  <translation>均衡化，使各颜色所占面积相等</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Restyle the input's layer</source>
  <translation>更改输入图层的样式</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Empty: the grid's name.</source>
  <translation>留空：使用网格名称。</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Title of the picture</source>
  <translation>图片标题</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Empty: the grid's own, if it has one.</source>
  <translation>留空：使用网格自带的单位（如有）。</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Unit of the values</source>
  <translation>数值单位</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Value of the first colour</source>
  <translation>起始颜色对应的值</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Value of the last colour</source>
  <translation>末端颜色对应的值</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>RGB GeoTIFF</source>
  <translation>RGB GeoTIFF</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Picture</source>
  <translation>图片</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>There is nothing to do. Choose a layer of the project, or an output.</source>
  <translation>没有可执行的操作。请选择工程中的图层，或指定一项输出。</translation></message>
<message><location filename="../algorithms/maps/relief_tool.py"/>
  <source>Picture of {0}</source>
  <translation>{0} 的图片</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Standard maps</source>
  <translation>常规图件</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>gravity,magnetic,rtp,1vd,tilt,analytic signal,horizontal gradient,residual,edges,suite,all</source>
  <translation>gravity,magnetic,rtp,1vd,tilt,analytic signal,horizontal gradient,residual,edges,suite,all,重力,磁法,常规图件,化极,垂向一阶导数,倾斜角,解析信号,水平梯度,剩余异常,边界识别,成套,全部</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Makes the usual set of maps in one run: reduced to the pole, first vertical derivative, tilt, analytic signal, horizontal gradient and residual. Leave out any that you do not want.</source>
  <translation>一次生成整套常规图件：化极、垂向一阶导数、倾斜角、解析信号、水平梯度和剩余异常。不需要的可以不选。</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>For magnetics, give the survey date or the field's direction. The maps are then made from the reduced field, all but the analytic signal, whose point is to need no direction. For gravity, leave the three empty.</source>
  <translation>对于磁法数据，请给出测量日期或地磁场方向。此时各图件均由化极后的场生成，唯有解析信号例外，因为它的优点正是无需方向。对于重力数据，这三项请留空。</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Residual: split at wavelength (m)</source>
  <translation>剩余异常：分界波长（m）</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Empty: from the grid.</source>
  <translation>留空：根据网格确定。</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Residual: keep anomalies whole (adaptive)</source>
  <translation>剩余异常：保持异常完整（自适应）</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Split wavelength used (m)</source>
  <translation>所用分界波长（m）</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Reduced to the pole</source>
  <translation>化极异常</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>First vertical derivative</source>
  <translation>垂向一阶导数</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Tilt angle</source>
  <translation>倾斜角</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Horizontal gradient</source>
  <translation>水平梯度</translation></message>
<message><location filename="../algorithms/maps/standardmaps_tool.py"/>
  <source>Choose at least one map to make.</source>
  <translation>请至少选择一种要生成的图件。</translation></message>
<message><location filename="../algorithms/maps/tilt_tool.py"/>
  <source>gravity,magnetic,edges,tilt derivative,tdr,contacts,lineaments</source>
  <translation>gravity,magnetic,edges,tilt derivative,tdr,contacts,lineaments,重力,磁法,边界识别,倾斜角,斜导数,接触带,线性构造</translation></message>
<message><location filename="../algorithms/maps/tilt_tool.py"/>
  <source>Maps the angle of the field's gradient below the horizontal, from -90 to 90 degrees. It shows weak and strong anomalies alike: positive over a body and zero near its edges. Reduce magnetic data to the pole first.</source>
  <translation>绘制场的梯度相对于水平面向下的倾角，范围为 -90 至 90 度。强弱异常都能同样清楚地显示：在地质体上方为正，在其边界附近为零。磁法数据请先化极。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The filter was adapted to each place and direction.</source>
  <translation>滤波器已按各处位置和方向自适应调整。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The field was continued {0} down.</source>
  <translation>场已向下延拓 {0}。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The vertical derivative of order {0:g} was taken.</source>
  <translation>已求取垂向 {0:g} 阶导数。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The cut-off wavelength runs from {0} to {2} across the grid, and its median is {1}.</source>
  <translation>整个网格上的截止波长介于 {0} 至 {2} 之间，中位数为 {1}。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The noise is about {1} throughout.</source>
  <translation>各处噪声均约为 {1}。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The noise varies from {0} to {2}.</source>
  <translation>噪声在 {0} 至 {2} 之间变化。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The result keeps {0:.3g} % of the noise's energy, and loses {1:.3g} % of the geology's.</source>
  <translation>结果保留了 {0:.3g} % 的噪声能量，损失了 {1:.3g} % 的地质信号能量。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The filter, place by place</source>
  <translation>各处的滤波器</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>Local cut-off</source>
  <translation>局部截止波长</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>Noise level</source>
  <translation>噪声水平</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The cut-off is the wavelength of which half is kept, averaged over directions. Where it is long, the result is smooth because noise hides any finer detail.</source>
  <translation>截止波长是振幅保留一半的波长，已对各方向取平均。截止波长较长之处，更细的特征被噪声掩盖，因此结果较平滑。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>Why this filter</source>
  <translation>为何选用此滤波器</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>Signal</source>
  <translation>有效信号</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The whole grid's power spectrum, and the signal and noise whose strengths were then mapped.</source>
  <translation>整个网格的功率谱，以及有效信号和噪声的功率谱；二者的强度分布据此绘出。</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>Chosen</source>
  <translation>选定值</translation></message>
<message><location filename="../algorithms/optimal/adaptive_report.py"/>
  <source>The trade-off as lambda changes, summed over all places and directions. Here lambda is {0:.4g}.</source>
  <translation>随 lambda 变化的折衷曲线，已对所有位置和方向求和。此处 lambda 为 {0:.4g}。</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>F against lambda</source>
  <translation>F 随 lambda 的变化</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>log10 lambda</source>
  <translation>log10 lambda</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>F / sum(N)</source>
  <translation>F / sum(N)</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>Lambda against r</source>
  <translation>Lambda 随 r 的变化</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>r against A/B, at lambda = 1</source>
  <translation>r 随 A/B 的变化（lambda = 1）</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>log10 A/B</source>
  <translation>log10 A/B</translation></message>
<message><location filename="../algorithms/optimal/charts.py"/>
  <source>F = sum(N (L^2 - r)) has one root. The dots mark the wanted r.</source>
  <translation>F = sum(N (L^2 - r)) 只有一个根。圆点标出所要求的 r。</translation></message>
<message><location filename="../algorithms/optimal/denoise_tool.py"/>
  <source>Remove noise</source>
  <translation>去除噪声</translation></message>
<message><location filename="../algorithms/optimal/denoise_tool.py"/>
  <source>gravity,magnetic,optimal,wiener,smooth,clean,noise,low-pass,fft,adaptive,mosaic</source>
  <translation>gravity,magnetic,optimal,wiener,smooth,clean,noise,low-pass,fft,adaptive,mosaic,重力,磁法,最佳滤波,维纳,平滑,去噪,噪声,低通,自适应,拼接</translation></message>
<message><location filename="../algorithms/optimal/denoise_tool.py"/>
  <source>Removes noise from a gravity or magnetic grid with the best linear filter for its own spectrum. Pick a grid and run: the signal and the noise are fitted to the spectrum, so there is no cut-off to guess.</source>
  <translation>用最适合网格自身频谱的线性滤波器去除重力或磁法网格中的噪声。选择网格后运行即可：有效信号和噪声由频谱拟合得到，无需猜测截止波长。</translation></message>
<message><location filename="../algorithms/optimal/denoise_tool.py"/>
  <source>The filtered grid keeps the input's units and base level. What was removed should look like noise; if it shows geology, choose a gentler criterion. If you know the noise level, or have a sample of the interference, give it under the advanced parameters.</source>
  <translation>滤波后的网格保持输入的单位和背景值。被去除的部分应当形似噪声；若其中可见地质信息，请选用更温和的准则。若已知噪声水平或有干扰样本，请在高级参数中给出。</translation></message>
<message><location filename="../algorithms/optimal/denoise_tool.py"/>
  <source>Gridding has often smoothed random noise away already, so the tool also says whether the grid has flight-line stripes, spikes or marks of gridding, and which tool removes each.</source>
  <translation>网格化往往已将随机噪声平滑掉，因此本工具还会指出网格中是否存在测线条带、尖峰或网格化痕迹，以及各自可用哪个工具去除。</translation></message>
<message><location filename="../algorithms/optimal/denoising.py"/>
  <source>A filter that adapts to each place is not linear and fits this grid alone, so it cannot be saved. Leave FILTER empty, or turn ADAPTIVE off.</source>
  <translation>随位置自适应的滤波器是非线性的，且只适用于此网格，因此无法保存。请将 FILTER 留空，或关闭 ADAPTIVE。</translation></message>
<message><location filename="../algorithms/optimal/denoising.py"/>
  <source>One filter for a whole grid blurs its busy parts and leaves noise in its quiet ones. 'Adapt to each place' follows the strength and the strike of the geology, and the noise of each survey in a mosaic. It takes a few times as long, and the report maps the cut-off. The result is then not linear, so no filter can be saved.</source>
  <translation>对整个网格使用同一个滤波器，会使异常复杂区变模糊，又在平静区留下噪声。'按位置和方向自适应' 会随地质信号的强度和走向，以及拼接图中各测区的噪声而调整。其耗时为原来的数倍，报告中会绘出截止波长的分布。此时结果是非线性的，因此无法保存滤波器。</translation></message>
<message><location filename="../algorithms/optimal/denoising.py"/>
  <source>Adapt to each place and direction</source>
  <translation>按位置和方向自适应</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Depth slices</source>
  <translation>深度切片</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>gravity,magnetic,matched filter,pseudo-depth,layers,bands,band-pass,separation,regional,residual</source>
  <translation>gravity,magnetic,matched filter,pseudo-depth,layers,bands,band-pass,separation,regional,residual,重力,磁法,深度切片,匹配滤波,似深度,分层,频段,带通,位场分离,区域场,剩余异常</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Divides a grid into bands of wavelength, from shallow sources to deep, that add up to the input. Use it where one split into regional and residual is too few. The splits are read from the spectrum unless you give them.</source>
  <translation>按波长将网格分成由浅源到深源的若干频段，各频段之和等于输入。仅分为区域场和剩余异常还不够时，可使用本工具。分界波长如未给定，则由频谱确定。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Slice 1 is the shallowest, and the last holds the base level. Outputs beyond the last slice are not written. Each slice's depth is the slope of the spectrum within it: an upper limit, since wide shallow bodies fall into the deep slices too.</source>
  <translation>切片 1 最浅，最后一个切片包含背景值。超出切片数的输出不会写出。每个切片的深度由该频段内的频谱斜率求得，是一个上限，因为宽大的浅部地质体也会落入深部切片。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Number of slices</source>
  <translation>切片数</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Empty: as the spectrum suggests.</source>
  <translation>留空：根据频谱确定。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Such as 2000; 8000.</source>
  <translation>例如 2000; 8000。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Or split at these wavelengths (m)</source>
  <translation>或按这些波长分界（m）</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Number of slices used</source>
  <translation>所用切片数</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Slice {0}</source>
  <translation>切片 {0}</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Wavelengths and depths of the slices</source>
  <translation>各切片的波长和深度</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>The outputs do not add up to the input, as some slices are not written: {0}.</source>
  <translation>部分切片未写出，因此各输出之和不等于输入：{0}。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Slices</source>
  <translation>切片</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>The field was divided by wavelength into {0} slices that add up to it. Each depth is an upper limit for the sources that rule its slice, read from the slope of the spectrum there.</source>
  <translation>场已按波长分为 {0} 个切片，其和等于原场。各深度由相应频段的频谱斜率求得，是该切片主要场源深度的上限。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Slice</source>
  <translation>切片</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Shortest wavelength (m)</source>
  <translation>最短波长（m）</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Longest (m)</source>
  <translation>最长波长（m）</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Depth, at most (m)</source>
  <translation>深度上限（m）</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Split {0}</source>
  <translation>分界 {0}</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>The spectrum, and its splits.</source>
  <translation>频谱及其分界。</translation></message>
<message><location filename="../algorithms/optimal/depthslices_tool.py"/>
  <source>Fit</source>
  <translation>拟合</translation></message>
<message><location filename="../algorithms/optimal/downward_tool.py"/>
  <source>Downward continuation (optimal)</source>
  <translation>向下延拓（最佳）</translation></message>
<message><location filename="../algorithms/optimal/downward_tool.py"/>
  <source>gravity,magnetic,continuation,sharpen,regularised,stable,wiener,fft,adaptive</source>
  <translation>gravity,magnetic,continuation,sharpen,regularised,stable,wiener,fft,adaptive,重力,磁法,向下延拓,下延,锐化,正则化,稳定,维纳,自适应</translation></message>
<message><location filename="../algorithms/optimal/downward_tool.py"/>
  <source>Computes the field as it would be measured lower down, with the filter that best holds back the noise. Use it to sharpen anomalies, or to bring an airborne survey nearer the ground.</source>
  <translation>用最能压制噪声的滤波器计算在更低高度上应测得的场。可用于突出异常，或将航测数据换算到更接近地面的高度。</translation></message>
<message><location filename="../algorithms/optimal/downward_tool.py"/>
  <source>The output is in the input's units. Sources that the spectrum places above the chosen depth count as interference, since no field can be continued through its sources. The report's map of what was removed is at the original level.</source>
  <translation>输出的单位与输入相同。由于场不能穿过场源延拓，频谱显示位于所选深度以上的场源均视为干扰。报告中被去除部分的图位于原观测面上。</translation></message>
<message><location filename="../algorithms/optimal/downward_tool.py"/>
  <source>Depth (m; empty = one cell)</source>
  <translation>深度（m；留空 = 一个网格间距）</translation></message>
<message><location filename="../algorithms/optimal/optimalderivative_tool.py"/>
  <source>Vertical derivative (optimal)</source>
  <translation>垂向导数（最佳）</translation></message>
<message><location filename="../algorithms/optimal/optimalderivative_tool.py"/>
  <source>gravity,magnetic,second derivative,fourth derivative,2vd,1vd,svd,sharpen,wiener,fft,adaptive</source>
  <translation>gravity,magnetic,second derivative,fourth derivative,2vd,1vd,svd,sharpen,wiener,fft,adaptive,重力,磁法,垂向导数,二阶导数,四阶导数,一阶导数,锐化,维纳,自适应</translation></message>
<message><location filename="../algorithms/optimal/optimalderivative_tool.py"/>
  <source>Computes a vertical derivative with the filter that best holds back the noise. Use it for the second and higher orders, where a plain derivative is mostly noise. The order may be fractional.</source>
  <translation>用最能压制噪声的滤波器计算垂向导数。适用于二阶及更高阶导数，此时直接求导的结果大多是噪声。阶数可以是分数。</translation></message>
<message><location filename="../algorithms/optimal/optimalderivative_tool.py"/>
  <source>The output is in field units per metre to the power of the order. The report's map of what was removed is the part of the input that was left out before differentiating.</source>
  <translation>输出单位为场值单位除以米的 n 次方（n 为阶数）。报告中被去除部分的图，是求导之前从输入中舍去的部分。</translation></message>
<message><location filename="../algorithms/optimal/optimalderivative_tool.py"/>
  <source>Order</source>
  <translation>阶数</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>No linear filter removes interference without distorting the signal. By default the tool uses the Wiener filter, which gives the least total error. The advanced parameters offer other criteria: 'Noise ratio' keeps a set share of the interference's energy with the least distortion, and 'Distortion' loses a set share of the signal's energy with the least interference. A larger lambda filters harder. The report shows the fitted spectra and where the filter lies on that trade-off.</source>
  <translation>任何线性滤波器在去除干扰的同时都会使有效信号畸变。本工具默认使用总误差最小的维纳滤波器。高级参数中提供了其他准则：'噪声比' 在保留给定比例干扰能量的条件下使畸变最小，'畸变' 在损失给定比例有效信号能量的条件下使干扰最小。lambda 越大，滤波越强。报告会给出拟合的频谱，以及滤波器在折衷曲线上的位置。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Wiener (least total error)</source>
  <translation>维纳（总误差最小）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Noise ratio (type I)</source>
  <translation>噪声比（I 型）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Distortion (type II)</source>
  <translation>畸变（II 型）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Given lambda</source>
  <translation>给定 lambda</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Criterion</source>
  <translation>准则</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Wanted ratio (0 to 1)</source>
  <translation>目标比值（0 至 1）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Empty: half of the Wiener filter's own.</source>
  <translation>留空：取维纳滤波器相应比值的一半。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Lambda, for 'Given lambda'</source>
  <translation>Lambda（用于 '给定 lambda'）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Lambda</source>
  <translation>Lambda</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Form of the spectra</source>
  <translation>频谱形式</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Gravity, or any field (poles)</source>
  <translation>重力或任意场（点极）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Magnetic (dipoles)</source>
  <translation>磁场（偶极子）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Signal depth H1 (m)</source>
  <translation>有效信号深度 H1（m）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Empty: fitted.</source>
  <translation>留空：拟合求得。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Signal amplitude A (field units times m)</source>
  <translation>有效信号振幅 A（场值单位 × m）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Interference depth H2 (m; 0 = white noise)</source>
  <translation>干扰深度 H2（m；0 = 白噪声）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Interference amplitude B (field units times m)</source>
  <translation>干扰振幅 B（场值单位 × m）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Noise level (standard deviation, field units)</source>
  <translation>噪声水平（标准差，场值单位）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Sample grid of the signal</source>
  <translation>有效信号的样本网格</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Sample grid of the interference</source>
  <translation>干扰的样本网格</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Share of the interference kept</source>
  <translation>干扰保留比例</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Share of the signal lost</source>
  <translation>有效信号损失比例</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>Wavelength of half gain (m)</source>
  <translation>半增益波长（m）</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>The criterion 'Given lambda' needs a value for LAMBDA.</source>
  <translation>准则 '给定 lambda' 需要 LAMBDA 的值。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>{0} is not used by this criterion. Change CRITERION to use it.</source>
  <translation>此准则不使用 {0}。如需使用，请更改 CRITERION。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>{0} and {1} describe the same spectrum. Give only one of them.</source>
  <translation>{0} 和 {1} 描述的是同一个频谱。请只给出其中一个。</translation></message>
<message><location filename="../algorithms/optimal/options.py"/>
  <source>The amplitude {0} needs its depth {1} too.</source>
  <translation>给出振幅 {0} 时，还需给出其深度 {1}。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Wavelengths under {0} were removed, since they hold mostly noise.</source>
  <translation>短于 {0} 的波长成分以噪声为主，已被去除。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>The field stands above its noise at every wavelength, so almost nothing was removed.</source>
  <translation>场在所有波长上都高于噪声，因此几乎未去除任何成分。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>That leaves {0:.3g} % of the noise's energy, and costs {1:.3g} % of the geology's.</source>
  <translation>这样残留了 {0:.3g} % 的噪声能量，损失了 {1:.3g} % 的地质信号能量。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>The grid's power spectrum, and the signal and noise fitted to it.</source>
  <translation>网格的功率谱，以及由其拟合出的有效信号和噪声。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Half is kept</source>
  <translation>保留一半</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Lambda = 1</source>
  <translation>Lambda = 1</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>The filter's response, and the trade-off as lambda changes. Here lambda is {0:.4g}.</source>
  <translation>滤波器的响应，以及随 lambda 变化的折衷曲线。此处 lambda 为 {0:.4g}。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>No linear filter lies below the curve.</source>
  <translation>任何线性滤波器都不会位于该曲线之下。</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Filter L</source>
  <translation>滤波器 L</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>With the operator, over its peak of {0:.3g}</source>
  <translation>含算子，已除以其峰值 {0:.3g}</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Optimal filters</source>
  <translation>最佳滤波器</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Noise ratio (share of the unwanted part kept)</source>
  <translation>噪声比（无用成分的保留比例）</translation></message>
<message><location filename="../algorithms/optimal/report.py"/>
  <source>Distortion (share of the wanted part lost)</source>
  <translation>畸变（有用成分的损失比例）</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Pins the regional to quiet ground. Off, one linear filter is used everywhere.</source>
  <translation>以平静区约束区域场。关闭时，全区使用同一个线性滤波器。</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Separate regional and residual</source>
  <translation>分离区域场与剩余异常</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>gravity,magnetic,regional,residual,separation,optimal,wiener,matched filter,deep,shallow,fft,halo</source>
  <translation>gravity,magnetic,regional,residual,separation,optimal,wiener,matched filter,deep,shallow,fft,halo,重力,磁法,区域场,剩余异常,局部异常,位场分离,最佳滤波,维纳,匹配滤波,深部,浅部,假异常环</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Splits a gravity or magnetic grid into a regional field from deep sources and a residual from shallow ones. Pick a grid and run: the split is read from the grid itself. The two outputs add up to the input, and the base level goes to the regional.</source>
  <translation>将重力或磁法网格分离为深部场源引起的区域场和浅部场源引起的剩余异常。选择网格后运行即可：分界波长由网格本身确定。两项输出之和等于输入，背景值归入区域场。</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The adaptive separation pins the regional to quiet ground, as an interpreter would by hand, so that anomalies stay whole and have no false ring round them. Where anomalies crowd all the ground, the linear filter is used instead, and the report says so. You can draw polygons over anomalies that must stay whole, or over ground that you know to be quiet.</source>
  <translation>自适应分离像解释人员手工勾绘那样，以平静区约束区域场，使异常保持完整，周围不出现虚假的环状异常。若全区异常密布，则改用线性滤波器，并在报告中说明。可以绘制多边形，圈出必须保持完整的异常或已知的平静区。</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Separation is ambiguous by nature, so look at the report and the map of uncertainty, and move the split if the geology calls for it. The saved filter is always the linear one at the split used. After an adaptive run it does not give the same regional, and bodies are fitted to the residual without it.</source>
  <translation>位场分离本身具有多解性，因此请查看报告和不确定度图，并根据地质情况调整分界波长。保存的滤波器始终是所用分界波长下的线性滤波器。自适应分离之后，它不能给出相同的区域场，对剩余异常拟合地质体时也不使用它。</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The criterion, the matched filter and spectra of your own apply to the linear filter alone. Use the matched filter where shallow bodies lie directly over deep ones.</source>
  <translation>准则、匹配滤波和自定义频谱仅适用于线性滤波器。浅部地质体位于深部地质体正上方时，请使用匹配滤波。</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Split at wavelength (m)</source>
  <translation>分界波长（m）</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Keep anomalies whole (adaptive)</source>
  <translation>保持异常完整（自适应）</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Or split at source depth (m)</source>
  <translation>或按场源深度分界（m）</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The signal is</source>
  <translation>有效信号为</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The regional</source>
  <translation>区域场</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The residual</source>
  <translation>剩余异常</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Matched filter, for bodies stacked over each other</source>
  <translation>匹配滤波（用于上下叠置的地质体）</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>Uncertainty of the regional</source>
  <translation>区域场的不确定度</translation></message>
<message><location filename="../algorithms/optimal/separate_tool.py"/>
  <source>The saved filter is the linear one at this split, and does not give this adaptive regional. Fit bodies to the residual without it.</source>
  <translation>保存的滤波器是此分界波长下的线性滤波器，不能给出本次的自适应区域场。对剩余异常拟合地质体时请勿使用它。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The field was split at a wavelength of {0}. Broader anomalies and the base level are in the regional. Narrower ones, up to about {1} across, are in the residual, whose rms is {2}. The two add up to the input.</source>
  <translation>场已按 {0} 的分界波长分离。较宽的异常和背景值归入区域场。较窄的异常（宽度不超过约 {1}）归入剩余异常，其均方根为 {2}。二者之和等于输入。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>Why this split</source>
  <translation>为何选用此分界</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The spectrum suggests a split of {0}. Splits near it were compared, to find one that cuts no anomaly in two. The next split to {1} changes the residual by {2:.0%}; under 30% counts as stable.</source>
  <translation>频谱提示的分界波长为 {0}。比较了其附近的若干分界波长，以找出不会把异常一分为二的那一个。与 {1} 相邻的分界波长使剩余异常改变 {2:.0%}；低于 30% 即视为稳定。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The grid's power spectrum, its fit, and the share of each part.</source>
  <translation>网格的功率谱、其拟合曲线及各部分所占的份额。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The grid's power spectrum, its fit, and how a linear filter at this split would share it out.</source>
  <translation>网格的功率谱、其拟合曲线，以及此分界波长下的线性滤波器会如何分配它。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The separation is adaptive: the regional is pinned to the quiet ground and passes smoothly under the anomalies, so that they stay whole. A strong anomaly with a sharp top stays whole even if it is wider. The unevenness of the ground is {0:.2f}, where 0 is crowded and 1 has anomalies that stand apart.</source>
  <translation>采用了自适应分离：区域场受平静区约束，并从异常下方平滑通过，使异常保持完整。顶部陡峭的强异常即使更宽，也保持完整。测区的不均匀度为 {0:.2f}，其中 0 表示异常密布，1 表示异常彼此孤立。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The linear filter was used, because anomalies crowd all the ground and leave nothing to pin a regional to. The unevenness of the ground is {0:.2f}, where 0 is crowded and 1 has anomalies that stand apart.</source>
  <translation>由于全区异常密布，没有可用来约束区域场的平静区，因此使用了线性滤波器。测区的不均匀度为 {0:.2f}，其中 0 表示异常密布，1 表示异常彼此孤立。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The linear filter was used. It leaves part of each anomaly in the regional, and so a ring of the opposite sign round it in the residual.</source>
  <translation>使用了线性滤波器。它会将每个异常的一部分留在区域场中，因而在剩余异常中，异常周围会出现一圈符号相反的假异常。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>Rms of the local anomalies</source>
  <translation>局部异常的均方根</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>Where the regional is known</source>
  <translation>区域场在何处可靠</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The regional is known best where the local anomalies are weak.</source>
  <translation>局部异常越弱之处，区域场越可靠。</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>{0}, as used</source>
  <translation>{0}（本次所用）</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>The residual at other splits</source>
  <translation>其他分界波长下的剩余异常</translation></message>
<message><location filename="../algorithms/optimal/separation_report.py"/>
  <source>Choose the split at which your targets are whole, and give it as the wavelength.</source>
  <translation>请选择能使目标异常保持完整的分界，并将其填为分界波长。</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Solve for lambda</source>
  <translation>求解 lambda</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>optimal,design chart,point pole,noise ratio,type i,wang,table</source>
  <translation>optimal,design chart,point pole,noise ratio,type i,wang,table,最佳滤波,设计量板,点极,噪声比,I型,数表</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Finds the lambda that keeps the share r of the interference, for two point sources and no grid. Use it to plan a filter, or to check published values. The signal's amplitude spectrum is A exp(-H1 k), and the interference's is B exp(-H2 k).</source>
  <translation>针对两个点源，求出使干扰保留比例为 r 的 lambda，无需网格。可用于设计滤波器，或核对文献中的数值。有效信号的振幅谱为 A exp(-H1 k)，干扰的振幅谱为 B exp(-H2 k)。</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>The report holds the three design charts. To tabulate more cases, list values under the advanced parameters; the table has a row for each combination. The grid tools sum over the whole spectrum less its zero wavenumber, whereas the published example sums one quadrant with it.</source>
  <translation>报告中包含三幅设计量板。如需列表计算更多情形，请在高级参数中列出各值；表中每种组合占一行。网格类工具对除零波数以外的整个频谱求和，而文献中的算例对包含零波数的一个象限求和。</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Whole spectrum, as the grid tools do</source>
  <translation>整个频谱（与网格类工具相同）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>One quadrant, as published</source>
  <translation>一个象限（与文献相同）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>One quadrant less the zero wavenumber</source>
  <translation>一个象限，不含零波数</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Signal amplitude A</source>
  <translation>有效信号振幅 A</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Interference amplitude B</source>
  <translation>干扰振幅 B</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Interference depth H2 (m)</source>
  <translation>干扰深度 H2（m）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Share r of the interference to keep (0 to 1)</source>
  <translation>干扰保留比例 r（0 至 1）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Cell size (m)</source>
  <translation>网格间距（m）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Columns</source>
  <translation>列数</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Rows</source>
  <translation>行数</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Wavenumbers to sum over</source>
  <translation>参与求和的波数</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Values of {0} to tabulate (with spaces)</source>
  <translation>要列表的 {0} 值（以空格分隔）</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Table of lambda</source>
  <translation>lambda 数表</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>lambda</source>
  <translation>lambda</translation></message>
<message><location filename="../algorithms/optimal/solvelambda_tool.py"/>
  <source>Lambda is {0:.6g}.</source>
  <translation>Lambda 为 {0:.6g}。</translation></message>
<message><location filename="../algorithms/optimal/wiener_tool.py"/>
  <source>Wiener filter with given spectra</source>
  <translation>给定频谱的维纳滤波</translation></message>
<message><location filename="../algorithms/optimal/wiener_tool.py"/>
  <source>wiener,classical,optimal,spectra,point pole,noise level,smooth</source>
  <translation>wiener,classical,optimal,spectra,point pole,noise level,smooth,维纳,经典,最佳滤波,频谱,点极,噪声水平,平滑</translation></message>
<message><location filename="../algorithms/optimal/wiener_tool.py"/>
  <source>Applies the Wiener filter S / (S + N) for spectra that you give. Use it when you know the sources' depths or the noise level, or have sample grids, and want the same filter whatever the data show.</source>
  <translation>按给定的频谱应用维纳滤波器 S / (S + N)。适用于已知场源深度或噪声水平，或有样本网格，且希望滤波器不随数据改变的情况。</translation></message>
<message><location filename="../algorithms/optimal/wiener_tool.py"/>
  <source>A point source has the amplitude spectrum A exp(-H k), times k if it is magnetic. Whatever you leave empty is fitted to the grid. The base level is kept.</source>
  <translation>点源的振幅谱为 A exp(-H k)，磁性场源再乘以 k。留空的参数均由网格拟合求得。背景值保持不变。</translation></message>
<message><location filename="../algorithms/passes/butterworth_tool.py"/>
  <source>Butterworth filter</source>
  <translation>巴特沃斯滤波</translation></message>
<message><location filename="../algorithms/passes/butterworth_tool.py"/>
  <source>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft</source>
  <translation>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,重力,磁法,巴特沃斯,低通,高通,带通,带阻,波长</translation></message>
<message><location filename="../algorithms/passes/butterworth_tool.py"/>
  <source>Keeps or removes a range of wavelengths with a Butterworth filter, whose gain is 1 / (1 + (cut-off / wavelength) ^ order). Use it to match a processing flow with set cut-offs. A higher order cuts more sharply and rings more.</source>
  <translation>用巴特沃斯滤波器保留或去除某一波长范围，其增益为 1 / (1 + (截止波长 / 波长) ^ 阶数)。可用于与规定了截止波长的处理流程保持一致。阶数越高，截止越陡，振铃也越强。</translation></message>
<message><location filename="../algorithms/passes/cosine_tool.py"/>
  <source>Cosine roll-off filter</source>
  <translation>余弦滚降滤波</translation></message>
<message><location filename="../algorithms/passes/cosine_tool.py"/>
  <source>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,taper</source>
  <translation>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,taper,重力,磁法,余弦滚降,低通,高通,带通,带阻,波长,镶边</translation></message>
<message><location filename="../algorithms/passes/cosine_tool.py"/>
  <source>Keeps or removes a range of wavelengths with a cosine roll-off. Use it when wavelengths outside the roll-off must be left exactly as they are, or removed entirely. A narrow roll-off rings more.</source>
  <translation>用余弦滚降保留或去除某一波长范围。适用于滚降带以外的波长必须原样保留或完全去除的情况。滚降带越窄，振铃越强。</translation></message>
<message><location filename="../algorithms/passes/cosine_tool.py"/>
  <source>Half-width (fraction of the cut-off wavenumber)</source>
  <translation>半宽度（截止波数的比例）</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>Low-pass</source>
  <translation>低通</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>High-pass</source>
  <translation>高通</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>Band-pass</source>
  <translation>带通</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>Band-reject</source>
  <translation>带阻</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>A low-pass keeps wavelengths longer than the cut-off, and a high-pass those shorter. The gain is one half at the cut-off. Left empty, the cut-off is the break between regional and local anomalies in the grid's spectrum, and a band runs from there to where noise takes over.</source>
  <translation>低通保留长于截止波长的成分，高通保留短于截止波长的成分。截止波长处的增益为二分之一。留空时，截止波长取网格频谱中区域异常与局部异常之间的拐点，频段则从该处延伸到噪声开始占优之处。</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>Pass</source>
  <translation>通带类型</translation></message>
<message><location filename="../algorithms/passes/cutoffs.py"/>
  <source>Other end used (m)</source>
  <translation>所用频段另一端（m）</translation></message>
<message><location filename="../algorithms/passes/gaussian_tool.py"/>
  <source>Gaussian filter</source>
  <translation>高斯滤波</translation></message>
<message><location filename="../algorithms/passes/gaussian_tool.py"/>
  <source>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,smooth</source>
  <translation>gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,smooth,重力,磁法,高斯,低通,高通,带通,带阻,波长,平滑</translation></message>
<message><location filename="../algorithms/passes/gaussian_tool.py"/>
  <source>Keeps or removes a range of wavelengths with a Gaussian filter. Use it where ringing cannot be accepted: its low-pass never overshoots, at the price of a very gradual cut.</source>
  <translation>用高斯滤波器保留或去除某一波长范围。适用于不允许出现振铃的情况：其低通绝不会过冲，代价是截止非常平缓。</translation></message>
<message><location filename="../algorithms/preparation/fillgaps_tool.py"/>
  <source>Fill gaps</source>
  <translation>填补空白区</translation></message>
<message><location filename="../algorithms/preparation/fillgaps_tool.py"/>
  <source>gravity,magnetic,nodata,holes,dummies,kriging,interpolate,extrapolate,predict</source>
  <translation>gravity,magnetic,nodata,holes,dummies,kriging,interpolate,extrapolate,predict,重力,磁法,无效值,空白区,哑值,克里金,插值,外推,预测,填补</translation></message>
<message><location filename="../algorithms/preparation/fillgaps_tool.py"/>
  <source>Fills every nodata cell with the best linear prediction under the grid's own spectrum. The filters do this by themselves, so use it only to see the prediction or to prepare a grid for other software.</source>
  <translation>根据网格自身的频谱，用最佳线性预测填补每个无效值单元。各滤波工具会自动完成这一步，因此仅在需要查看预测结果或为其他软件准备网格时使用。</translation></message>
<message><location filename="../algorithms/preparation/fillgaps_tool.py"/>
  <source>Measured cells are not changed. Far from any data the prediction fades to the survey's general level, and is no substitute for a measurement.</source>
  <translation>实测单元保持不变。在远离数据之处，预测值逐渐趋于测区的总体水平，不能代替实测。</translation></message>
<message><location filename="../algorithms/preparation/fillgaps_tool.py"/>
  <source>Filled grid</source>
  <translation>填补后的网格</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Import grid (Geosoft, Surfer, GMT, XYZ)</source>
  <translation>导入网格（Geosoft、Surfer、GMT、XYZ）</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>geosoft,oasis montaj,grd,surfer,gmt,mapinfo,gxf,ers,netcdf,xyz,ascii,csv,convert,open,read,load</source>
  <translation>geosoft,oasis montaj,grd,surfer,gmt,mapinfo,gxf,ers,netcdf,xyz,ascii,csv,convert,open,read,load,导入,转换,打开,读取,加载</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Converts a delivered grid into one that QGIS can draw. It reads Geosoft, Surfer, MapInfo and GMT .grd files, which it tells apart by their content, GXF, XYZ text, and any raster that QGIS opens.</source>
  <translation>将收到的网格转换为 QGIS 能显示的网格。可读取 Geosoft、Surfer、MapInfo 和 GMT 的 .grd 文件（按内容区分）、GXF、XYZ 文本，以及 QGIS 能打开的任何栅格。</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>XYZ text must list the nodes of a regular grid, in any order and with any of them missing; x is the easting or longitude. Scattered stations and flight lines go to 'Grid stations or flight lines'.</source>
  <translation>XYZ 文本列出的必须是规则网格的节点，顺序不限，允许缺失；x 为东坐标或经度。离散测点和航测测线请使用 '测点或航测测线网格化'。</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>The output has the same cells and values: nothing is resampled, and a rotated grid stays rotated. Its CRS comes from the file, or from the .xml or .prj file beside it, unless you give one.</source>
  <translation>输出的网格单元和数值保持不变：不做重采样，旋转的网格仍保持旋转。如未指定坐标参照系，则取自文件本身或随附的 .xml 或 .prj 文件。</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Grids</source>
  <translation>网格</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Grid file</source>
  <translation>网格文件</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>CRS of its coordinates (empty = from the file)</source>
  <translation>坐标参照系（留空 = 取自文件）</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Another value that marks gaps</source>
  <translation>表示空白区的其他值</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>XYZ: column of eastings (name or number)</source>
  <translation>XYZ：东坐标列（列名或序号）</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>XYZ: column of northings (name or number)</source>
  <translation>XYZ：北坐标列（列名或序号）</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>XYZ: column of values (name or number)</source>
  <translation>XYZ：数值列（列名或序号）</translation></message>
<message><location filename="../algorithms/preparation/importgrid_tool.py"/>
  <source>Imported grid</source>
  <translation>导入的网格</translation></message>
<message><location filename="../algorithms/profiles/from_grid.py"/>
  <source>{0} cannot be opened as a layer of lines.</source>
  <translation>{0} 无法作为线图层打开。</translation></message>
<message><location filename="../algorithms/profiles/from_grid.py"/>
  <source>Line '{0}' crosses no measured cell of the grid.</source>
  <translation>测线 '{0}' 未穿过网格的任何实测单元。</translation></message>
<message><location filename="../algorithms/profiles/from_grid.py"/>
  <source>No line crosses a measured cell of {0}. Check both layers' CRS.</source>
  <translation>没有测线穿过 {0} 的实测单元。请检查两个图层的坐标参照系。</translation></message>
<message><location filename="../algorithms/profiles/from_grid.py"/>
  <source>The lines have no field '{0}'. Their fields are: {1}.</source>
  <translation>线图层没有字段 '{0}'。其字段有：{1}。</translation></message>
<message><location filename="../algorithms/profiles/from_table.py"/>
  <source>Distances are measured on the ground, from the points in {0}.</source>
  <translation>距离为地面实际距离，根据 {0} 下的点位算得。</translation></message>
<message><location filename="../algorithms/profiles/from_table.py"/>
  <source>Reading</source>
  <translation>读数</translation></message>
<message><location filename="../algorithms/profiles/ground.py"/>
  <source>Some coordinates are impossible in the CRS {0}. Assign the right CRS, and check that x and y are not swapped.</source>
  <translation>部分坐标在坐标参照系 {0} 中不可能存在。请指定正确的坐标参照系，并检查 x 和 y 是否颠倒。</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Profile (a table file)</source>
  <translation>剖面（表格文件）</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Empty: detected.</source>
  <translation>留空：自动识别。</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Column of readings (name or number)</source>
  <translation>读数列（列名或序号）</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Empty: detected, or from the points.</source>
  <translation>留空：自动识别，或由点位算出。</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Column of distances</source>
  <translation>距离列</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Column of line names (empty = detected)</source>
  <translation>测线名称列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Or a grid</source>
  <translation>或网格</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Lines along which to read the grid</source>
  <translation>用于从网格提取剖面的线</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>From the header, or else metres</source>
  <translation>根据表头，否则为米</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Kilometres</source>
  <translation>千米</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Empty: the usual station spacing, or the cell size.</source>
  <translation>留空：取常见点距或网格间距。</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Unit of the distance column</source>
  <translation>距离列的单位</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Column of eastings or longitudes</source>
  <translation>东坐标或经度列</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Column of northings or latitudes</source>
  <translation>北坐标或纬度列</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>CRS of those columns</source>
  <translation>上述两列的坐标参照系</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Band of the grid</source>
  <translation>网格的波段</translation></message>
<message><location filename="../algorithms/profiles/options.py"/>
  <source>Give a table file, a point layer, or a grid with lines drawn across it. A table needs readings and either distances or coordinates; the log says how its columns were understood. A point layer's distances are true metres along its points, unless you name a column. Stations may be uneven, repeated or missing, and each line needs at least 16.</source>
  <translation>请提供表格文件、点图层，或网格及其上绘制的线。表格需包含读数，以及距离或坐标；日志中会说明各列是如何识别的。点图层的距离为沿各点的实际米数，除非另行指定距离列。测点可以不等距、重复或缺失，每条测线至少需要 16 个测点。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>FIR: {0}</source>
  <translation>FIR：{0}</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Optimal or matched, as the data suggest</source>
  <translation>最佳滤波或匹配滤波（根据数据选择）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Optimal (Wiener)</source>
  <translation>最佳滤波（维纳）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Matched</source>
  <translation>匹配滤波</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Denoise and separate profiles</source>
  <translation>剖面去噪与分离</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>profile,line,traverse,transect,gravity,magnetic,regional,residual,separation,noise,smooth,low-pass,wiener,matched,chebyshev,remez,hanning,fir,1d</source>
  <translation>profile,line,traverse,transect,gravity,magnetic,regional,residual,separation,noise,smooth,low-pass,wiener,matched,chebyshev,remez,hanning,fir,1d,剖面,测线,重力,磁法,区域场,剩余异常,位场分离,噪声,去噪,平滑,低通,维纳,匹配滤波,切比雪夫,汉宁,一维</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Removes the noise from gravity or magnetic profiles, then parts the regional field from the residual. Both wavelengths are read from each line's spectrum unless you give them.</source>
  <translation>去除重力或磁法剖面中的噪声，再分离区域场与剩余异常。两个波长如未给定，均由各测线的频谱确定。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>The adaptive separation pins the regional to quiet ground, so that anomalies stay whole, with no false lows beside them. Where anomalies crowd a whole line, a linear filter is used. Polygons over anomalies or over quiet ground guide it, if the stations have coordinates.</source>
  <translation>自适应分离把区域场固定在平静区上，使异常保持完整，两侧不出现虚假负值。若整条测线都布满异常，则改用线性滤波。测点有坐标时，可用圈定异常或平静区的多边形加以引导。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>The optimal filter suits unrelated deep and shallow sources, and the matched filter bodies that lie above each other. The FIR filters cut sharply at a stated wavelength. No filter can tell a wide shallow body from a deep one, so look at the report and move the split if the geology asks for it.</source>
  <translation>最佳滤波适用于互不相关的深、浅场源，匹配滤波适用于上下叠置的地质体。FIR 滤波器在指定波长处陡峭截止。任何滤波器都无法区分宽大的浅部地质体与深部地质体，因此请查看报告，并根据地质情况调整分界波长。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>The output has every input row with its attributes, and the columns distance_m, observed, denoised, regional, residual and noise. The last three add up to the observed value, and the regional holds the base level and trend. With several lines, the numeric outputs are medians.</source>
  <translation>输出包含输入的每一行及其属性，并增加 distance_m、observed、denoised、regional、residual 和 noise 各列。后三列之和等于观测值，背景值和趋势归入区域场。有多条测线时，数值输出取中位数。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Split wavelength (m; empty = chosen)</source>
  <translation>分界波长（m；留空 = 自动选择）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Linear filter</source>
  <translation>线性滤波</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Add the regional's uncertainty (regional_sd)</source>
  <translation>添加区域场的不确定度（regional_sd）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Split all lines at the median of their wavelengths</source>
  <translation>所有测线统一采用分界波长的中位数</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Remove noise first</source>
  <translation>先去除噪声</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Noise wavelength (m; empty = chosen)</source>
  <translation>噪声波长（m；留空 = 自动选择）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Separated profile</source>
  <translation>分离后的剖面</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Noise wavelength used (m; two samples if none)</source>
  <translation>所用噪声波长（m；若无则为两个采样间隔）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Length of an FIR filter (taps)</source>
  <translation>FIR 滤波器长度（滤波系数个数）</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Each line was parted into a regional field of long wavelengths, a residual of shorter ones, and noise. The three add up to the readings.</source>
  <translation>每条测线已分离为长波长的区域场、较短波长的剩余异常和噪声。三者之和等于读数。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>The length and the transition width are ignored: they apply only to the FIR filters.</source>
  <translation>长度和过渡带宽度已被忽略：它们仅适用于 FIR 滤波器。</translation></message>
<message><location filename="../algorithms/profiles/profileseparate_tool.py"/>
  <source>Adaptive</source>
  <translation>自适应</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>Profile spectrum and depths</source>
  <translation>剖面频谱与深度</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>profile,line,traverse,transect,gravity,magnetic,power spectrum,depth,spector,grant,break,noise,1d</source>
  <translation>profile,line,traverse,transect,gravity,magnetic,power spectrum,depth,spector,grant,break,noise,1d,剖面,测线,重力,磁法,功率谱,深度,拐点,噪声,一维</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>Measures the log power spectrum of profiles, and reads source depths and breaks from it. Use it to see whether regional and local anomalies can be parted, at what wavelength, and how noisy a line is.</source>
  <translation>计算剖面的对数功率谱，并由此求取场源深度和拐点。可用于判断区域异常与局部异常能否分离、应在什么波长分离，以及测线的噪声大小。</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>The spectrum table has a row for each wavenumber of each line. The split wavelength parts regional from local anomalies, and noise takes over below the noise wavelength, which is two samples if it never does. With several lines, the numeric outputs are medians.</source>
  <translation>频谱表中，每条测线的每个波数占一行。分界波长用于区分区域异常与局部异常；短于噪声波长时噪声占优，若噪声始终不占优，则噪声波长取两个采样间隔。有多条测线时，数值输出取中位数。</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>Depths are below the stations, and are right for thin bodies that run far across the line. Compact bodies read up to a quarter too shallow, and wide ones too deep.</source>
  <translation>深度自测点向下算起，对于垂直测线方向延伸很长的薄地质体是准确的。等轴状地质体的深度最多偏浅四分之一，宽大地质体则偏深。</translation></message>
<message><location filename="../algorithms/profiles/profilespectrum_tool.py"/>
  <source>Each line's power spectrum was fitted with a deep slope, a shallow one and a floor of noise. Depths are below the stations, and are upper limits.</source>
  <translation>每条测线的功率谱均用深源斜率段、浅源斜率段和噪声本底作了拟合。深度自测点向下算起，且为上限。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The first {0} lines are plotted. Select others to see them.</source>
  <translation>仅绘出前 {0} 条测线。如需查看其他测线，请将其选中。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The readings.</source>
  <translation>读数。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>This spectrum shows no true break, so its depths are only slopes on a smooth curve.</source>
  <translation>此频谱没有真正的拐点，因此所得深度只是一条光滑曲线上的斜率。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The deep and the shallow anomaly are centred on one place, which suits the matched filter.</source>
  <translation>深部异常与浅部异常的中心位置一致，适合采用匹配滤波。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Separation</source>
  <translation>位场分离</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Denoising</source>
  <translation>去噪</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The observed field is the sum of the regional, the residual and the noise.</source>
  <translation>观测场是区域场、剩余异常与噪声之和。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The separation is adaptive: the regional is pinned to the quiet parts of the line.</source>
  <translation>本次为自适应分离：区域场固定在测线的平静段上。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The filters. The regional field has passed through both.</source>
  <translation>滤波器。区域场经过了这两个滤波器。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Local</source>
  <translation>局部异常</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>All sources</source>
  <translation>全部场源</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Split</source>
  <translation>分界</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Noise takes over</source>
  <translation>噪声开始占优</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>The log power spectrum. Against wavenumber, a steeper slope means a deeper source.</source>
  <translation>对数功率谱。以波数为横轴时，斜率越陡，场源越深。</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Distance (km)</source>
  <translation>距离（km）</translation></message>
<message><location filename="../algorithms/profiles/reports.py"/>
  <source>Observed</source>
  <translation>观测值</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Stations</source>
  <translation>测点</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Length (m)</source>
  <translation>长度（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Spacing (m)</source>
  <translation>间距（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Split wavelength (m)</source>
  <translation>分界波长（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Noise wavelength (m)</source>
  <translation>噪声波长（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Regional depth (m)</source>
  <translation>区域场源深度（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Local depth (m)</source>
  <translation>局部场源深度（m）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Rms of the residual</source>
  <translation>剩余异常的均方根</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Rms of the noise removed</source>
  <translation>所去除噪声的均方根</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Figures (a row for each line)</source>
  <translation>统计值（每条测线一行）</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Lines</source>
  <translation>测线</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>Number of lines with results</source>
  <translation>有结果的测线数</translation></message>
<message><location filename="../algorithms/profiles/results.py"/>
  <source>as the readings</source>
  <translation>同读数单位</translation></message>
<message><location filename="../algorithms/profiles/source.py"/>
  <source>Choose one source: a table file (INPUT), a layer (LAYER), or a grid (RASTER) with lines.</source>
  <translation>请只选择一种数据源：表格文件（INPUT）、图层（LAYER），或网格（RASTER）加线。</translation></message>
<message><location filename="../algorithms/profiles/source.py"/>
  <source>To read profiles from a grid, give both the grid (RASTER) and the lines (LINES).</source>
  <translation>要从网格提取剖面，请同时给出网格（RASTER）和线（LINES）。</translation></message>
<message><location filename="../algorithms/profiles/stations.py"/>
  <source>The input has columns of the same name, so results are in {0}.</source>
  <translation>输入中已有同名的列，因此结果写入 {0}。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Free-air anomaly (mGal)</source>
  <translation>自由空气异常（mGal）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Simple Bouguer anomaly (mGal)</source>
  <translation>简单布格异常（mGal）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Terrain correction (mGal)</source>
  <translation>地形改正（mGal）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Complete Bouguer anomaly (mGal)</source>
  <translation>完全布格异常（mGal）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Station above the DEM (m)</source>
  <translation>测点高出 DEM（m）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>{0:,} of {1:,} stations have anomalies, for a density of {2:,.0f} kg/m³.</source>
  <translation>{1:,} 个测点中有 {0:,} 个算得了异常值，所用密度为 {2:,.0f} kg/m³。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>North is up, and colours are equalised. Stations far outside the survey are not drawn.</source>
  <translation>上方为北，颜色已均衡化。远离测区的测点未绘出。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Conventions</source>
  <translation>计算约定</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Term</source>
  <translation>项目</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>As used</source>
  <translation>采用的做法</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Density</source>
  <translation>密度</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Above the ellipsoid, so the results are gravity disturbances</source>
  <translation>椭球高，因此结果为重力扰动</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Above sea level</source>
  <translation>海拔高</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Relative. {0:,.3f} mGal is added, so that the median Bouguer anomaly is 0</source>
  <translation>相对重力。已加上 {0:,.3f} mGal，使布格异常的中位数为 0</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>2πG times the density and the height</source>
  <translation>2πG × 密度 × 高程</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>0.04191 times the density in g/cm³ and the height</source>
  <translation>0.04191 × 密度（g/cm³）× 高程</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>None, as no DEM was given. There is no complete anomaly</source>
  <translation>未做，因为未提供 DEM。没有完全布格异常</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>On a curved Earth, to {0} or the DEM's edge</source>
  <translation>考虑地球曲率，算至 {0} 或 DEM 边界</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>On a flat Earth, to {0} or the DEM's edge</source>
  <translation>不考虑地球曲率，算至 {0} 或 DEM 边界</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>The DEM below zero is under water of {0:,.0f} kg/m³</source>
  <translation>DEM 低于零的部分位于水下，水的密度为 {0:,.0f} kg/m³</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Observed gravity</source>
  <translation>观测重力值</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Absolute</source>
  <translation>绝对重力</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Heights</source>
  <translation>高程</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Normal gravity</source>
  <translation>正常重力</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Free-air correction</source>
  <translation>自由空气改正</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Atmosphere</source>
  <translation>大气</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Slab, in the simple anomaly</source>
  <translation>平板中间层（用于简单布格异常）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Cap, in the complete anomaly</source>
  <translation>球冠（用于完全布格异常）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Spherical, to 166.7 km</source>
  <translation>球面，算至 166.7 km</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Terrain</source>
  <translation>地形</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Sea</source>
  <translation>海水</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>The data suggest {0:,.0f} ± {1:,.0f} kg/m³ (one standard deviation). That is the density of the hills between neighbouring stations. It is misleading where the hills are of one rock and the valleys of another.</source>
  <translation>由数据估计的密度为 {0:,.0f} ± {1:,.0f} kg/m³（一倍标准差）。这是相邻测点之间山体的密度。若山体与谷地的岩性不同，此值会产生误导。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>The terrain cannot tell the density. The fit gives {0:,.0f} ± {1:,.0f} kg/m³, which is of no use: the relief between stations is too small beside the geology and the errors of height.</source>
  <translation>无法根据地形确定密度。拟合结果为 {0:,.0f} ± {1:,.0f} kg/m³，没有使用价值：与地质因素和高程误差相比，测点间的地形起伏太小。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>The terrain cannot tell the density, because the ground is too even or the stations are too few.</source>
  <translation>无法根据地形确定密度，因为地形过于平坦或测点太少。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>With no terrain correction, the estimate is too low in steep country.</source>
  <translation>未做地形改正时，在陡峭山区该估计值偏低。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Each station less the plane through its neighbours. The slope is the density.</source>
  <translation>各测点的值减去由其相邻测点确定的平面。斜率即为密度。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Fitted, {0:,.0f} kg/m³</source>
  <translation>拟合值，{0:,.0f} kg/m³</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Used, {0:,.0f} kg/m³</source>
  <translation>所用值，{0:,.0f} kg/m³</translation></message>
<message><location filename="../algorithms/reductions/bouguer_report.py"/>
  <source>Topography, as the thickness of a slab (m)</source>
  <translation>地形，折合为平板厚度（m）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Free-air and Bouguer anomalies</source>
  <translation>自由空气异常与布格异常</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>gravity,terrain correction,dem,density,nettleton,parasnis,normal gravity,latitude,bullard,reduction</source>
  <translation>gravity,terrain correction,dem,density,nettleton,parasnis,normal gravity,latitude,bullard,reduction,重力,地形改正,密度,正常重力,纬度改正,布格异常,自由空气异常,中间层改正,重力改正</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Computes free-air and Bouguer anomalies from observed gravity at stations that have heights. Gravity may be absolute, or relative to a base station.</source>
  <translation>根据带高程测点的观测重力值计算自由空气异常和布格异常。重力值可以是绝对值，也可以是相对于基点的值。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>With a DEM in any CRS, it adds the terrain correction, with the sea, and gives the complete Bouguer anomaly. The DEM should reach about 20 km beyond the survey.</source>
  <translation>提供 DEM（坐标参照系不限）后，还会做包含海水影响的地形改正，给出完全布格异常。DEM 应超出测区约 20 km。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>The report states the conventions that were used, and estimates the density from the way that gravity follows the hills. The output's anomalies are in mGal, and its points are in the input's order.</source>
  <translation>报告会列出所采用的计算约定，并根据重力随地形起伏的变化估计密度。输出的异常以 mGal 为单位，各点顺序与输入相同。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Stations with gravity and heights</source>
  <translation>含重力值和高程的测点</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>As their heading says</source>
  <translation>根据列名判断</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Above the ellipsoid</source>
  <translation>椭球高</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>GRS80 (the same as WGS 84)</source>
  <translation>GRS80（与 WGS 84 相同）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>GRS67</source>
  <translation>GRS67</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>International, 1930</source>
  <translation>1930 年国际公式</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Column of observed gravity (empty = found)</source>
  <translation>观测重力值列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Density (kg/m³)</source>
  <translation>密度（kg/m³）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>DEM, for the terrain correction</source>
  <translation>DEM（用于地形改正）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Radius of the terrain (m; empty = the whole DEM)</source>
  <translation>地形改正半径（m；留空 = 整个 DEM）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>The stations' heights are</source>
  <translation>测点高程类型</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Height of the geoid (m)</source>
  <translation>大地水准面高（m）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Above the ellipsoid. It is subtracted from the stations' heights, to put them above sea level.</source>
  <translation>相对于椭球面。将从测点高程中减去此值，换算为海拔高。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Or a grid of the geoid's height</source>
  <translation>或大地水准面高网格</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Formula for normal gravity</source>
  <translation>正常重力公式</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>The older two are for joining older surveys, and bring their slab of 0.04191 mGal/m per g/cm³.</source>
  <translation>两个旧公式用于与以往的测量资料衔接，并随之采用每 g/cm³ 0.04191 mGal/m 的中间层改正系数。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Atmospheric correction</source>
  <translation>大气改正</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>With GRS80 only</source>
  <translation>仅用于 GRS80</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Allow for the Earth's curve</source>
  <translation>考虑地球曲率</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>In the terrain correction, and by a spherical cap in the complete anomaly.</source>
  <translation>用于地形改正，并在完全布格异常中采用球冠改正。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>The DEM below zero is</source>
  <translation>DEM 低于零的部分为</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Automatic</source>
  <translation>自动</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Sea floor</source>
  <translation>海底</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Dry land</source>
  <translation>陆地</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Latitude, for a local grid with no CRS</source>
  <translation>纬度（用于无坐标参照系的独立坐标）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Anomalies</source>
  <translation>异常</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Density that the data suggest (kg/m³)</source>
  <translation>由数据估计的密度（kg/m³）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Its standard deviation (kg/m³)</source>
  <translation>其标准差（kg/m³）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Column of the fullest Bouguer anomaly</source>
  <translation>改正最完整的布格异常所在列</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Extent without far stations (empty if none is far)</source>
  <translation>不含远离测点的范围（无远离测点时为空）</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>Give the geoid's height (GEOID_HEIGHT) or a grid of it (GEOID), but not both.</source>
  <translation>请给出大地水准面高（GEOID_HEIGHT）或其网格（GEOID），但不能同时给出。</translation></message>
<message><location filename="../algorithms/reductions/bouguer_tool.py"/>
  <source>The heights are above sea level (HEIGHTS), so no geoid may be subtracted from them.</source>
  <translation>高程已是海拔高（HEIGHTS），不能再从中减去大地水准面高。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Tide</source>
  <translation>固体潮</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Drift</source>
  <translation>零漂</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Residuals</source>
  <translation>残差</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>What the adjustment leaves at repeated stations, with one standard deviation. Doubtful ones are red.</source>
  <translation>重复观测点的平差残差及一倍标准差。可疑者以红色显示。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>No station was occupied twice, so nothing checks the readings.</source>
  <translation>没有测点做过重复观测，因此无法检核读数。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Station</source>
  <translation>测点</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Deviation (mGal)</source>
  <translation>标准差（mGal）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Occupations</source>
  <translation>观测次数</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>doubtful</source>
  <translation>可疑</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>These are the first {0} of {1:,} stations.</source>
  <translation>此处为 {1:,} 个测点中的前 {0} 个。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Readings: {0:,}. Occupations: {1:,}. Stations: {2:,}. Sessions: {3:,}.</source>
  <translation>读数：{0:,} 个。观测：{1:,} 次。测点：{2:,} 个。时段：{3:,} 个。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Gravity is tied to {0}.</source>
  <translation>重力值已联测至 {0}。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Gravity is relative to {0}.</source>
  <translation>重力值是相对于 {0} 的值。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Setting up at a station adds an error of {0:.4f} mGal to that of its readings, as judged from {1:.0f} repeats beyond those that the drift needs. The typical station has a standard deviation of {2:.4f} mGal.</source>
  <translation>根据确定零漂所需之外的 {1:.0f} 次重复观测判断，在测点上架设仪器会在读数误差之外再引入 {0:.4f} mGal 的误差。测点的典型标准差为 {2:.4f} mGal。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>The fitted drift of each session, and each repeated station's reading less its adjusted gravity. Ticks mark the stations that were occupied once. Doubtful occupations are red.</source>
  <translation>各时段拟合的零漂，以及各重复观测点的读数与其平差重力值之差。短线标出仅观测一次的测点。可疑的观测以红色显示。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>a tare</source>
  <translation>突跳</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>curved drift</source>
  <translation>非线性零漂</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>a blunder</source>
  <translation>粗差</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Session</source>
  <translation>时段</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Meter</source>
  <translation>仪器</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Drift (mGal/h)</source>
  <translation>零漂（mGal/h）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Deviation</source>
  <translation>标准差</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Also found</source>
  <translation>其他发现</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>not measured</source>
  <translation>未测定</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Time on the meter's clock</source>
  <translation>仪器时钟时间</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_report.py"/>
  <source>Occupation, in order of meter and time</source>
  <translation>各次观测（按仪器和时间排序）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Gravimeter readings to stations</source>
  <translation>由重力仪读数求测点重力值</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>gravity,scintrex,cg-5,cg-6,burris,lacoste,field book,drift,tide,tare,network adjustment,loop,raw</source>
  <translation>gravity,scintrex,cg-5,cg-6,burris,lacoste,field book,drift,tide,tare,network adjustment,loop,raw,重力,重力仪,野外记录,零漂,固体潮,突跳,平差,闭合环,原始数据</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Turns a relative gravimeter's readings into gravity at each station. It reads the text files of the Scintrex CG-5 and CG-6 and the ZLS Burris, and field books typed as tables with columns of stations, dates, times and readings.</source>
  <translation>将相对重力仪的读数换算为各测点的重力值。可读取 Scintrex CG-5、CG-6 和 ZLS Burris 的文本文件，以及录入为表格的野外记录（含测点、日期、时间和读数各列）。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>The tide, the instrument's height, drift and tares are corrected in one least-squares network over all days and meters. A tide that the meter has corrected is checked, and is never corrected twice.</source>
  <translation>对所有日期和仪器的数据进行统一的最小二乘网平差，同时改正固体潮、仪器高、零漂和突跳。仪器已做的固体潮改正会经过检核，绝不会重复改正。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>The stations have gravity and its standard deviation in mGal. Gravity is relative to the base station unless you give a known value. Give positions with heights to go on to Bouguer anomalies.</source>
  <translation>各测点给出重力值及其标准差，单位为 mGal。如未给出已知值，重力值是相对于基点的值。若要继续计算布格异常，请提供带高程的点位。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Gravimeter files and tables</source>
  <translation>重力仪文件和表格</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>One station</source>
  <translation>同一测点</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Different stations</source>
  <translation>不同测点</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Gravimeter file or field book</source>
  <translation>重力仪文件或野外记录</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Files of other days or meters</source>
  <translation>其他日期或仪器的文件</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Positions of the stations</source>
  <translation>测点位置</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>A table or a point layer with the stations' names and heights. Empty: the meter's own GPS.</source>
  <translation>含测点名称和高程的表格或点图层。留空：使用仪器自带的 GPS。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>CRS of the positions, if they are not degrees</source>
  <translation>点位的坐标参照系（非经纬度时）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Base station (empty = the most occupied)</source>
  <translation>基点（留空 = 观测次数最多的点）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Gravity at the base (mGal; empty = relative)</source>
  <translation>基点重力值（mGal；留空 = 相对值）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Or a table of known stations</source>
  <translation>或已知点表</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Columns of names and gravity. Stations that have a standard deviation are weighted, and others held.</source>
  <translation>包含点名列和重力值列。给出标准差的点按权处理，其余点保持固定。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>LaCoste &amp; Romberg counter table</source>
  <translation>LaCoste &amp; Romberg 格值表</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>For a field book of counter readings. Its columns are the counter, the mGal and the factor.</source>
  <translation>用于记录计数器读数的野外记录。其各列依次为计数器读数、mGal 值和间隔因子。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Dial constant or calibration factor</source>
  <translation>格值或标定系数</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Clock's hours ahead of UTC (empty = found)</source>
  <translation>时钟超前 UTC 的小时数（留空 = 自动确定）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Positive east of Greenwich, which is the opposite of a CG-5's GMT DIFF.</source>
  <translation>格林尼治以东为正，与 CG-5 的 GMT DIFF 符号相反。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Check and correct the tide</source>
  <translation>检核并改正固体潮</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Longitude, if the stations have none</source>
  <translation>经度（测点无经度时）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Latitude, if the stations have none</source>
  <translation>纬度（测点无纬度时）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Vertical gradient (mGal/m; empty = 0.3086)</source>
  <translation>垂直梯度（mGal/m；留空 = 0.3086）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>For the instrument's height. A column headed 'gradient' in the positions overrules it.</source>
  <translation>用于仪器高改正。若点位表中有名为 'gradient' 的列，则以该列为准。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Find tares, blunders and curved drift</source>
  <translation>查找突跳、粗差和非线性零漂</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Pause that ends a session (hours)</source>
  <translation>划分时段的间歇时长（小时）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Each session of each meter has its own offset and rate of drift.</source>
  <translation>每台仪器的每个时段都有各自的偏移量和零漂率。</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>A name that recurs on another line is</source>
  <translation>不同测线上的同名点视为</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Field book's column of readings (empty = found)</source>
  <translation>野外记录的读数列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Field book's column of times (empty = found)</source>
  <translation>野外记录的时间列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Error of setting up at a station (mGal)</source>
  <translation>测点架设误差（mGal）</translation></message>
<message><location filename="../algorithms/reductions/gravimeter_tool.py"/>
  <source>Give both the longitude (LONGITUDE) and the latitude (LATITUDE), or neither.</source>
  <translation>经度（LONGITUDE）和纬度（LATITUDE）须同时给出，或都不给出。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>no signal</source>
  <translation>无信号</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>no base record</source>
  <translation>无日变记录</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>{0:,} of {1:,} readings are used, from {2}. The number of lines is {3:,}.</source>
  <translation>{1:,} 个读数中使用了 {0:,} 个，时间为 {2}。测线数为 {3:,}。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>North is up. The raw readings are where they were logged, and both maps have the same colours.</source>
  <translation>上方为北。原始读数绘在记录时的位置上，两幅图的配色相同。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Each step should bring the lines nearer to their neighbours. What is left includes geology.</source>
  <translation>每一步都应使各测线与相邻测线更加一致。剩余的差异中包含地质因素。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Raw</source>
  <translation>原始值</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Less the daily variation</source>
  <translation>日变改正后</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Less the heading error</source>
  <translation>方向差改正后</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>With the lag corrected</source>
  <translation>滞后改正后</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Step</source>
  <translation>步骤</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Disagreement between lines (nT)</source>
  <translation>测线间的不符值（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Lines, turns and transits</source>
  <translation>测线、转弯与转场</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>The track as it was logged. Lines are blue and grey in turn.</source>
  <translation>记录的原始轨迹。各测线以蓝色和灰色交替显示。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Left out</source>
  <translation>已剔除</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Daily variation</source>
  <translation>日变</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>No base station was given, so the daily variation is still in the readings.</source>
  <translation>未提供日变站数据，因此读数中仍含有日变。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Lag and heading error</source>
  <translation>滞后与方向差</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Raw (nT)</source>
  <translation>原始值（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Corrected (nT)</source>
  <translation>改正后（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>{0:,} of the base's {1:,} readings are spikes, and are not used. The datum is {2:,.2f} nT on all days. The variation that was removed runs from {3:+.1f} to {4:+.1f} nT. {5:+g} hours were added to the base's clock.</source>
  <translation>日变站的 {1:,} 个读数中有 {0:,} 个为尖峰，未予使用。各日的基值均为 {2:,.2f} nT。已消除的日变介于 {3:+.1f} 至 {4:+.1f} nT 之间。日变站时钟已加上 {5:+g} 小时。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>The base station, with the survey's hours shaded. Spikes are red, and those off the scale are at its edge.</source>
  <translation>日变站记录，阴影为测量时段。尖峰以红色显示，超出坐标范围的绘在图的边缘。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Time on the survey's clock</source>
  <translation>测量仪器时钟时间</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>nT from the datum</source>
  <translation>相对于基值（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>The survey has no continuous lines side by side, so neither can be found. The lag used is {0:g} s.</source>
  <translation>测区没有并排的连续测线，因此二者均无法求出。所用滞后为 {0:g} s。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Lag (s)</source>
  <translation>滞后（s）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Lines toward {0:.0f}° less those toward {1:.0f}° (nT)</source>
  <translation>{0:.0f}° 方向测线减 {1:.0f}° 方向测线（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Found</source>
  <translation>求得值</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Standard deviation</source>
  <translation>标准差</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>Used</source>
  <translation>所用值</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_report.py"/>
  <source>The lines agree best at the true lag. The red line marks the lag that was used.</source>
  <translation>滞后取真值时，各测线吻合得最好。红线标出所用的滞后。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Magnetometer log to survey lines</source>
  <translation>由磁力仪记录生成测线</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>magnetic,diurnal,base station,lag,heading,drone,uav,gem,gsm-19,geometrics,g-858,magarrow,sensys,magdrone,iaga,observatory,raw,zigzag</source>
  <translation>magnetic,diurnal,base station,lag,heading,drone,uav,gem,gsm-19,geometrics,g-858,magarrow,sensys,magdrone,iaga,observatory,raw,zigzag,磁法,磁力仪,日变,日变站,滞后,方向差,无人机,地磁台,原始数据,锯齿</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Turns a magnetometer's log into corrected survey lines, ready to grid. It reads the files of the GEM GSM-19, the Geometrics G-858 and MagArrow and the Sensys MagDrone, and tables that have times. The base station may be any of those, or an observatory's IAGA-2002 file.</source>
  <translation>将磁力仪记录整理为经过改正、可直接网格化的测线。可读取 GEM GSM-19、Geometrics G-858 和 MagArrow、Sensys MagDrone 的文件，以及带时间的表格。日变站数据可以是上述任一种，也可以是地磁台的 IAGA-2002 文件。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>It removes spikes from the base and the daily variation from the survey, cuts turns and transits, and numbers the lines. The lag and the heading error are those that make neighbouring lines agree, and are corrected only where the lines show them clearly.</source>
  <translation>本工具去除日变站数据中的尖峰和测量数据中的日变，切除转弯和转场段，并为测线编号。滞后和方向差取能使相邻测线吻合的值，且仅当它们在测线上表现明显时才予以改正。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Grid the output's column 'corrected', which is in nT. The raw values stay beside it, and the Lines tab of the FieldSift panel steps through both.</source>
  <translation>请对输出的 'corrected' 列（单位 nT）进行网格化。原始值保留在其旁，可在 FieldSift 面板的“测线”选项卡中逐线查看二者。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Magnetometer files and tables</source>
  <translation>磁力仪文件和表格</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Found from the track</source>
  <translation>根据轨迹识别</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>As the file names them</source>
  <translation>按文件中的线号</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>None: cut nothing</source>
  <translation>无：不做切分</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Survey's file</source>
  <translation>测量文件</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Base station's file</source>
  <translation>日变站文件</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Survey's files of other days or flights</source>
  <translation>其他日期或架次的测量文件</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Base station's other files</source>
  <translation>日变站的其他文件</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>CRS of the coordinates, if they are not degrees</source>
  <translation>坐标参照系（非经纬度时）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Lag (s; empty = found)</source>
  <translation>滞后（s；留空 = 自动确定）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Positive where the readings are logged late, or the sensor trails the GPS. 0 corrects none.</source>
  <translation>读数记录偏晚或传感器位于 GPS 之后时为正。0 表示不改正。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Heading error (nT; empty = found)</source>
  <translation>方向差（nT；留空 = 自动确定）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>By how much the lines that run the way of the first read higher than the others. 0 corrects none.</source>
  <translation>与第一条测线同向的测线，其读数比其余测线高出的量。0 表示不改正。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Hours to add to the base's clock (empty = found)</source>
  <translation>日变站时钟要加的小时数（留空 = 自动确定）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Base's undisturbed field (nT; empty = median)</source>
  <translation>日变站基值（nT；留空 = 中位数）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Least spike in the base (nT; empty = found)</source>
  <translation>日变站尖峰阈值（nT；留空 = 自动确定）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Readings this far from the base's running median are not used. 0 keeps all.</source>
  <translation>偏离日变站滑动中位数达到此值的读数不予使用。0 表示全部保留。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Readings a second to keep (empty = automatic)</source>
  <translation>每秒保留的读数个数（留空 = 自动）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>A log of over 25 readings a second is averaged to 10, which removes mains hum. 0 keeps all.</source>
  <translation>每秒超过 25 个读数的记录将平均为每秒 10 个，以消除工频干扰。0 表示全部保留。</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Column of the total field (empty = found)</source>
  <translation>总场列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Column of times (empty = found)</source>
  <translation>时间列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Base's column of the total field (empty = found)</source>
  <translation>日变站的总场列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Survey lines</source>
  <translation>测线</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Readings left out</source>
  <translation>剔除的读数</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Lag used (s)</source>
  <translation>所用滞后（s）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Heading error used (nT)</source>
  <translation>所用方向差（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Base's datum used (nT)</source>
  <translation>所用日变站基值（nT）</translation></message>
<message><location filename="../algorithms/reductions/magnetometer_tool.py"/>
  <source>Hours added to the base's clock</source>
  <translation>日变站时钟所加的小时数</translation></message>
<message><location filename="../algorithms/reductions/options.py"/>
  <source>Day first (25/09/2024)</source>
  <translation>日在前（25/09/2024）</translation></message>
<message><location filename="../algorithms/reductions/options.py"/>
  <source>Month first (09/25/2024)</source>
  <translation>月在前（09/25/2024）</translation></message>
<message><location filename="../algorithms/reductions/options.py"/>
  <source>Order of dates in a table</source>
  <translation>表格中的日期顺序</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>Apparent resistivity (ohm m)</source>
  <translation>视电阻率（Ω·m）</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>model</source>
  <translation>模型</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>Resistivity (ohm m)</source>
  <translation>电阻率（Ω·m）</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>measured</source>
  <translation>实测</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>joined</source>
  <translation>接头校正后</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>little weight</source>
  <translation>低权重</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>model, misfit {0:.1f} %</source>
  <translation>模型，拟合差 {0:.1f} %</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>range of resistivity</source>
  <translation>电阻率范围</translation></message>
<message><location filename="../algorithms/soundings/curve_plots.py"/>
  <source>range of depth</source>
  <translation>深度范围</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Ideal Schlumberger (very short MN)</source>
  <translation>理想对称四极（MN 极小）</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Schlumberger with finite MN</source>
  <translation>对称四极（MN 有限）</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Wenner</source>
  <translation>温纳</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Axial (radial) dipoles</source>
  <translation>轴向（径向）偶极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Equatorial (azimuthal) dipoles</source>
  <translation>赤道（方位）偶极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Perpendicular dipoles</source>
  <translation>垂直偶极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Parallel dipoles</source>
  <translation>平行偶极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Pole-dipole</source>
  <translation>三极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Pole-pole</source>
  <translation>二极</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Array</source>
  <translation>装置</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Bearing of parallel dipoles (degrees)</source>
  <translation>平行偶极的夹角（度）</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>The angle between the dipoles and the line that joins them.</source>
  <translation>偶极与两偶极连线之间的夹角。</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Empty: from the header.</source>
  <translation>留空：根据表头确定。</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Columns (such as ab2 = 1; rho = Reading)</source>
  <translation>列的对应关系（如 ab2 = 1; rho = Reading）</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Use as measured</source>
  <translation>按实测值使用</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Join, holding the longest MN</source>
  <translation>接头校正，以最长 MN 为准</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>Join, holding the shortest MN</source>
  <translation>接头校正，以最短 MN 为准</translation></message>
<message><location filename="../algorithms/soundings/forms.py"/>
  <source>MN segments</source>
  <translation>MN 分段</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Each sounding was fitted with level layers. The misfit is the typical difference between the readings and the model's curve; one the size of their error is as close as they allow.</source>
  <translation>每个测深点均用水平层状模型拟合。拟合差是读数与模型曲线之间的典型差异；拟合差与读数误差相当时，即已达到数据所允许的最佳程度。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Sounding</source>
  <translation>测深点</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Layers</source>
  <translation>分层</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Misfit (%)</source>
  <translation>拟合差（%）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Misfit over error</source>
  <translation>拟合差与误差之比</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Depth to last layer (m)</source>
  <translation>末层顶深（m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Depth to layer {0} (m)</source>
  <translation>第 {0} 层顶深（m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Range (m)</source>
  <translation>范围（m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Depth reached (m)</source>
  <translation>探测深度（m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>A range holds the values that other models can have and still fit, at about 95 % confidence. Each end needs the other values to change too. A range that is open is not bounded by the readings on that side.</source>
  <translation>范围是指其他同样能拟合数据的模型可取的值，置信度约为 95 %。取到任一端点时，其他参数也须随之改变。范围的某一侧为“无界”，表示读数在该侧不能给出约束。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The number of layers was given, so the ranges allow for another only where the readings prefer it.</source>
  <translation>层数是给定的，因此仅当读数更支持其他层数时，范围才将其考虑在内。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The ranges allow for other numbers of layers that the readings make plausible.</source>
  <translation>范围已考虑了就读数而言也属合理的其他层数。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Only the first {0} soundings are drawn. The tables have them all.</source>
  <translation>仅绘出前 {0} 个测深点。全部结果见表格。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Section {0}</source>
  <translation>断面 {0}</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The models, with each one's misfit above and the measured apparent resistivities below. The colour between soundings is interpolated, and fades below the depth that the readings reach.</source>
  <translation>各点的模型，上方为其拟合差，下方为实测视电阻率。测深点之间的颜色由插值得到，在探测深度以下逐渐变淡。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The soundings are not along one line. For sections, add a column 'line' to the sheet.</source>
  <translation>测深点不在同一条测线上。如需断面，请在表中添加 'line' 列。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Ties between neighbours</source>
  <translation>相邻点间的约束</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The soundings were fitted together. The table shows how much each layer usually changes from one to the next, as the readings themselves indicate. Larger steps are allowed where the readings demand them.</source>
  <translation>各测深点进行了联合拟合。表中给出由读数本身反映出的各层在相邻点之间的典型变化量。读数确有需要之处，允许更大的突变。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Neighbours are typically {0:,g} m apart.</source>
  <translation>相邻点的典型间距为 {0:,g} m。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Layer</source>
  <translation>层</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Change in resistivity (%)</source>
  <translation>电阻率变化（%）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Change in thickness (%)</source>
  <translation>厚度变化（%）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Evidence against each number of layers, where 0 is the best and over 6 is unlikely. {0}.</source>
  <translation>各层数的不利证据评分，0 为最佳，超过 6 则不太可能。{0}。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>The curve and its fit, beside the model.</source>
  <translation>曲线及其拟合结果，旁为模型。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Range (ohm m)</source>
  <translation>范围（Ω·m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Depth to base (m)</source>
  <translation>底界深度（m）</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>Misfit by number of layers. {0}.</source>
  <translation>不同层数的拟合差。{0}。</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>open</source>
  <translation>无界</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>fixed</source>
  <translation>固定</translation></message>
<message><location filename="../algorithms/soundings/inversion_report.py"/>
  <source>{0} to {1}</source>
  <translation>{0} 至 {1}</translation></message>
<message><location filename="../algorithms/soundings/places.py"/>
  <source>CRS of the sheet's x and y columns</source>
  <translation>表中 x、y 列的坐标参照系</translation></message>
<message><location filename="../algorithms/soundings/places.py"/>
  <source>Points named after the soundings</source>
  <translation>以测深点命名的点</translation></message>
<message><location filename="../algorithms/soundings/places.py"/>
  <source>For a sheet that has no x and y.</source>
  <translation>用于没有 x 和 y 的记录表。</translation></message>
<message><location filename="../algorithms/soundings/places.py"/>
  <source>The CRS '{0}' is not understood.</source>
  <translation>无法识别坐标参照系 '{0}'。</translation></message>
<message><location filename="../algorithms/soundings/places.py"/>
  <source>The coordinates have no CRS. Give one (CRS), or assign it to the layers afterwards.</source>
  <translation>坐标没有坐标参照系。请给出一个（CRS），或事后为图层指定。</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>line {0}</source>
  <translation>测线 {0}</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>Vertical exaggeration {0:.2g}</source>
  <translation>垂向放大 {0:.2g} 倍</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>interface, with its 95 % range</source>
  <translation>界面及其 95 % 范围</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>depth that the readings reach</source>
  <translation>探测深度</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>numbers: resistivity (ohm m)</source>
  <translation>数字：电阻率（Ω·m）</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>borehole</source>
  <translation>钻孔</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>Pseudosection
AB/2 (m)</source>
  <translation>拟断面
AB/2（m）</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>Pseudosection
equivalent AB/2 (m)</source>
  <translation>拟断面
等效 AB/2（m）</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>In the order of the sheet; distances are not known</source>
  <translation>按记录表中的顺序排列；距离未知</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>Distance (m) towards azimuth {0:.0f}</source>
  <translation>沿方位角 {0:.0f} 的距离（m）</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>The section (SECTION) can be saved as .pdf, .svg or .png. Choose one of those.</source>
  <translation>断面（SECTION）可保存为 .pdf、.svg 或 .png。请选择其中一种。</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>The section (SECTION) cannot be drawn, as this QGIS lacks the Python package matplotlib.</source>
  <translation>此 QGIS 缺少 Python 包 matplotlib，无法绘制断面（SECTION）。</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>No section is saved, as the soundings are not in a line. Name their lines in a column 'line'.</source>
  <translation>测深点不在一条线上，因此未保存断面。请在 'line' 列中注明各点所属的测线。</translation></message>
<message><location filename="../algorithms/soundings/section_plot.py"/>
  <source>Only the first {0} sections are saved.</source>
  <translation>仅保存前 {0} 个断面。</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Solver</source>
  <translation>求解方法</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Levinson if sound, or else QR or SVD</source>
  <translation>稳定时用 Levinson，否则用 QR 或 SVD</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Filter coefficients</source>
  <translation>滤波系数</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Error at each point</source>
  <translation>各点误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Number of coefficients</source>
  <translation>系数个数</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Sum of the coefficients</source>
  <translation>系数之和</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Rms error</source>
  <translation>均方根误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Largest error</source>
  <translation>最大误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Filter errors</source>
  <translation>滤波器误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>{0}, at a condition number of {1:.2g}</source>
  <translation>{0}，条件数为 {1:.2g}</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Rms error over {0} points</source>
  <translation>{0} 个点上的均方根误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Largest error at those points</source>
  <translation>这些点上的最大误差</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Result</source>
  <translation>结果</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>The coefficients, the output that they give beside the one wanted, and the difference.</source>
  <translation>滤波系数、实际输出与期望输出的对比，以及二者之差。</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Coefficients</source>
  <translation>系数</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Coefficient</source>
  <translation>系数</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>wanted</source>
  <translation>期望</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>actual</source>
  <translation>实际</translation></message>
<message><location filename="../algorithms/soundings/shaping.py"/>
  <source>Error</source>
  <translation>误差</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Design a shaping filter from two series</source>
  <translation>由两个序列设计整形滤波器</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>wiener,shaping,levinson,least squares,deconvolution,spiking,convolution,series</source>
  <translation>wiener,shaping,levinson,least squares,deconvolution,spiking,convolution,series,维纳,整形滤波,莱文森,最小二乘,反褶积,脉冲反褶积,褶积,卷积,序列</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Finds the filter that best turns one evenly sampled series into another, by least squares. Use it when you have your own exact pair, such as a known input and its wanted output.</source>
  <translation>用最小二乘法求出能将一个等间隔采样序列最佳地变换为另一序列的滤波器。适用于已有一对精确序列的情况，例如已知输入及其期望输出。</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>The two series are columns of one table. They start on the same row, may differ in length, and are taken as zero beyond their ends. Swap them for the inverse filter.</source>
  <translation>两个序列是同一表格中的两列。它们从同一行开始，长度可以不同，两端以外视为零。将二者互换即得反滤波器。</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>The output lists a coefficient at each lag, in rows; those at negative lags look ahead. 'Apply a filter to a table' runs it on other data.</source>
  <translation>输出列出每个滞后（以行数计）处的系数；负滞后处的系数为超前项。可用 '对表格应用滤波器' 将其用于其他数据。</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Table of the two series</source>
  <translation>含两个序列的表格</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Empty: 'input', or the first.</source>
  <translation>留空：'input' 列或第一列。</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Column of the input (name or number)</source>
  <translation>输入列（列名或序号）</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Empty: 'wanted', or the second.</source>
  <translation>留空：'wanted' 列或第二列。</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Column of the wanted output</source>
  <translation>期望输出列</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Number of coefficients (empty = up to 20)</source>
  <translation>系数个数（留空 = 最多 20 个）</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Coefficients that look ahead (empty = best)</source>
  <translation>超前系数个数（留空 = 取最佳）</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Prewhitening (% of the input's energy)</source>
  <translation>预白化（占输入能量的 %）</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Coefficients that look ahead</source>
  <translation>超前系数个数</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>{0}: from {1} to {2}</source>
  <translation>{0}：由 {1} 到 {2}</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Shaping filter</source>
  <translation>整形滤波器</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>Lag</source>
  <translation>滞后</translation></message>
<message><location filename="../algorithms/soundings/shapingfilter_tool.py"/>
  <source>{0}: say which columns are the input (SERIES) and the wanted output (WANTED). {1}.</source>
  <translation>{0}：请指明哪一列是输入（SERIES），哪一列是期望输出（WANTED）。{1}。</translation></message>
<message><location filename="../algorithms/soundings/tables.py"/>
  <source>The depths (DEPTHS) are empty, as the models are smooth or lack that layer.</source>
  <translation>深度（DEPTHS）为空，因为模型是光滑模型或不含该层。</translation></message>
<message><location filename="../algorithms/soundings/tables.py"/>
  <source>Depth to last layer</source>
  <translation>末层顶深</translation></message>
<message><location filename="../algorithms/soundings/tables.py"/>
  <source>Depth to layer {0}</source>
  <translation>第 {0} 层顶深</translation></message>
<message><location filename="../algorithms/soundings/tables.py"/>
  <source>Soundings</source>
  <translation>测深点</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Apply a filter to a table (resistivity transform)</source>
  <translation>对表格应用滤波器（电阻率转换函数）</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>ves,resistivity transform,kernel,convolution,shaping,digital linear filter,ghosh,koefoed</source>
  <translation>ves,resistivity transform,kernel,convolution,shaping,digital linear filter,ghosh,koefoed,电测深,电阻率转换函数,核函数,褶积,卷积,整形滤波,数字线性滤波</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Turns measured sounding curves into their resistivity transforms, or runs a filter of your own design on a table. With no filter given, it designs the one that suits each sounding's array.</source>
  <translation>将实测电测深曲线变换为电阻率转换函数，或对表格应用自行设计的滤波器。未提供滤波器时，会按各测深点的装置设计合适的滤波器。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>A sounding filter works on a field sheet. An inverse filter gives the transform at the wavenumber 1/spacing; a forward filter takes a column 'transform' and gives apparent resistivity. Curves are extended beyond their ends, and the column 'beyond' is the share of the filter that fell there: trust the result less where it is large.</source>
  <translation>电测深滤波器用于野外记录表。反变换滤波器给出波数为 1/极距 处的转换函数；正变换滤波器读取 'transform' 列，给出视电阻率。曲线两端会向外延长，'beyond' 列是滤波器落在延长段上的比例：该值越大，结果越不可靠。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>A shaping filter works on one column, row by row, and adds the column 'filtered' to the table.</source>
  <translation>整形滤波器逐行处理一列数据，并在表格中添加 'filtered' 列。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Field sheet or table</source>
  <translation>野外记录表或表格</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Empty: to the resistivity transform.</source>
  <translation>留空：变换为电阻率转换函数。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Column to filter (empty = detected)</source>
  <translation>要滤波的列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>From the sheet or the filter</source>
  <translation>取自记录表或滤波器</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Filtered table</source>
  <translation>滤波后的表格</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>apparent resistivity</source>
  <translation>视电阻率</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>resistivity transform</source>
  <translation>电阻率转换函数</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>The curve before and after the filter.</source>
  <translation>滤波前后的曲线。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>{0}: say which column to filter (SERIES). {1}.</source>
  <translation>{0}：请指明要滤波的列（SERIES）。{1}。</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>{0} filtered</source>
  <translation>{0}（滤波后）</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Filtered</source>
  <translation>滤波后</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>Sample</source>
  <translation>样点</translation></message>
<message><location filename="../algorithms/soundings/vesapply_tool.py"/>
  <source>The series before and after the filter.</source>
  <translation>滤波前后的序列。</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Design a sounding filter</source>
  <translation>设计电测深滤波器</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>ves,resistivity,transform,digital linear filter,koefoed,ghosh,hankel,levinson,least squares</source>
  <translation>ves,resistivity,transform,digital linear filter,koefoed,ghosh,hankel,levinson,least squares,电测深,电阻率,转换函数,数字线性滤波,汉克尔,莱文森,最小二乘</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Designs a least-squares digital filter between the resistivity transform and apparent resistivity. Use it for a filter of your own choosing, to run in the other sounding tools or in another program; modelling and inversion design their own without it.</source>
  <translation>设计在电阻率转换函数与视电阻率之间变换的最小二乘数字滤波器。可用于按自己的要求得到滤波器，供其他电测深工具或其他程序使用；正演和反演会自行设计滤波器，无需本工具。</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Give the sampling, the length and the first abscissa, or leave any of them empty to search for the shortest filter of the wanted accuracy. With abscissae x and coefficients f, the forward filter gives rho(r) = sum of f T(exp(x)/r), and the inverse gives T(1/r) = sum of f rho(r/exp(x)).</source>
  <translation>给出采样密度、长度和起始横坐标；也可将其中任意项留空，以搜索满足精度要求的最短滤波器。设横坐标为 x、系数为 f，则正变换滤波器给出 rho(r) = Σ f T(exp(x)/r)，反变换滤波器给出 T(1/r) = Σ f rho(r/exp(x))。</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>The errors are measured on an exact pair of curves whose peaks are near 0.5. The coefficients should sum to 1, or a uniform earth will not read true.</source>
  <translation>误差用一对峰值约为 0.5 的精确曲线来衡量。系数之和应为 1，否则对均匀大地得不到真值。</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Transform to apparent resistivity</source>
  <translation>由转换函数求视电阻率</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Apparent resistivity to transform</source>
  <translation>由视电阻率求转换函数</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Schlumberger, ideal unless MN/AB is given</source>
  <translation>对称四极（未给 MN/AB 时为理想装置）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Direction</source>
  <translation>方向</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Points a decade (empty = searched)</source>
  <translation>每数量级点数（留空 = 自动搜索）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Number of coefficients (empty = searched)</source>
  <translation>系数个数（留空 = 自动搜索）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>First abscissa (natural logarithm)</source>
  <translation>起始横坐标（自然对数）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Empty: searched.</source>
  <translation>留空：自动搜索。</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Wanted accuracy (digits; 6 = errors under 1e-6)</source>
  <translation>精度要求（位数；6 = 误差小于 1e-6）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>MN/AB, or axial dipoles' length over distance</source>
  <translation>MN/AB，或轴向偶极的长度与间距之比</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>First input abscissa (empty = wide enough)</source>
  <translation>输入的起始横坐标（留空 = 取足够宽）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Number of inputs (empty = enough)</source>
  <translation>输入点数（留空 = 取足够多）</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Points a decade</source>
  <translation>每数量级点数</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>First abscissa</source>
  <translation>起始横坐标</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Largest error, at or between the points</source>
  <translation>各点及点间的最大误差</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>inverse</source>
  <translation>反变换</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>forward</source>
  <translation>正变换</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>{0}, {1} filter of {2} points</source>
  <translation>{0}，{2} 点{1}滤波器</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>{0:.10g}, or {1:g} points a decade</source>
  <translation>{0:.10g}，即每数量级 {1:g} 点</translation></message>
<message><location filename="../algorithms/soundings/vesfilter_tool.py"/>
  <source>Abscissa</source>
  <translation>横坐标</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Model a sounding curve</source>
  <translation>电测深曲线正演</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>ves,sev,resistivity,sounding,forward,synthetic,layered earth,schlumberger,wenner,dipole,master curve</source>
  <translation>ves,sev,resistivity,sounding,forward,synthetic,layered earth,schlumberger,wenner,dipole,master curve,电测深,电阻率,正演,理论曲线,层状介质,对称四极,施伦贝谢,温纳,偶极,量板</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Computes the apparent resistivity that an array reads over level layers. Use it to plan how far to spread the electrodes, or to see whether a layer would show at all.</source>
  <translation>计算某种装置在水平层状介质上测得的视电阻率。可用于设计最大极距，或判断某一层能否有所反映。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>List the resistivities from the top down, and the thicknesses of all but the last layer. The spacing is AB/2 for Schlumberger, a for Wenner and pole-pole, AO for pole-dipole, and the distance between centres for dipoles. Under the advanced parameters, the models can come from an inversion, the spacings from a field sheet, and the filter from your own design.</source>
  <translation>自上而下列出各层电阻率，以及除末层外各层的厚度。极距对于对称四极为 AB/2，对于温纳和二极为 a，对于三极为 AO，对于偶极为两偶极中心的距离。在高级参数中，模型可取自反演结果，极距可取自野外记录表，滤波器可采用自行设计的。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>The output has the apparent resistivity, rho_a, and the resistivity transform at the wavenumber 1/spacing. It can be inverted as it stands.</source>
  <translation>输出包含视电阻率 rho_a，以及波数为 1/极距 处的电阻率转换函数。输出可直接用于反演。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Resistivities (ohm m)</source>
  <translation>各层电阻率（Ω·m）</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Thicknesses (m)</source>
  <translation>各层厚度（m）</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Schlumberger, or as in the field sheet</source>
  <translation>对称四极，或与野外记录表相同</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Spacings (m; a list, or a range as 1..1000)</source>
  <translation>极距（m；列表，或形如 1..1000 的范围）</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Empty: to suit the model.</source>
  <translation>留空：根据模型确定。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>One value, or one for each spacing. Empty: very short.</source>
  <translation>一个值，或每个极距各一个值。留空：极小。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>MN/2 (m)</source>
  <translation>MN/2（m）</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Table of models, in place of the lists</source>
  <translation>模型表（代替上述列表）</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Field sheet whose spacings to use</source>
  <translation>提供极距的野外记录表</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Empty: designed for each reading.</source>
  <translation>留空：为每个读数分别设计。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Sounding curve</source>
  <translation>电测深曲线</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>That is a shaping filter. Choose one from 'Design a sounding filter'.</source>
  <translation>这是整形滤波器。请选择由 '设计电测深滤波器' 生成的滤波器。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>The curve, beside its model.</source>
  <translation>曲线及其模型。</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Modelled {0} curve</source>
  <translation>{0}正演曲线</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Resistivities</source>
  <translation>电阻率</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Thicknesses</source>
  <translation>厚度</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Spacings</source>
  <translation>极距</translation></message>
<message><location filename="../algorithms/soundings/vesforward_tool.py"/>
  <source>Give the spacings either as lists or in a field sheet, not both.</source>
  <translation>极距请以列表或野外记录表给出，不能同时使用两者。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Invert soundings to layered models</source>
  <translation>电测深层状模型反演</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>ves,sev,resistivity,sounding,inversion,schlumberger,wenner,dipole,groundwater,1d,occam,equivalence,lci,bedrock</source>
  <translation>ves,sev,resistivity,sounding,inversion,schlumberger,wenner,dipole,groundwater,1d,occam,equivalence,lci,bedrock,电测深,电阻率,反演,对称四极,施伦贝谢,温纳,偶极,地下水,一维,奥卡姆,等值性,横向约束反演,基岩</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Turns vertical electrical soundings into layers, with their resistivities and depths. Give it the field sheet as it is: text or a spreadsheet with AB/2, MN/2 and either apparent resistivity or V and I, for one sounding or many. No starting model is needed. The log says how each column was understood.</source>
  <translation>将垂向电测深数据反演为层状模型，给出各层的电阻率和深度。直接提供原始野外记录表即可：文本或电子表格，含 AB/2、MN/2，以及视电阻率或 V 和 I，可以是一个或多个测深点。无需初始模型。日志中会说明各列是如何识别的。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Soundings along a line or over an area are best fitted together. They then share one set of layers, and each is tied to its neighbours as firmly as the readings bear out. A fault stays sharp, and a layer may thin to nothing.</source>
  <translation>沿测线或按面积布置的测深点最好联合拟合。此时各点共用同一套分层，并受相邻点约束，约束强度以读数所能支持的为限。断层仍保持陡变，地层也可以尖灭。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Known values narrow the answer. Write them as rho1 = 120; h2 = 3..8; rholast &gt; 1000, or for one sounding as SE2: depthlast = 41. Layers count from the top, a depth is to the layer's base, and depthlast is the deepest interface. Boreholes may also be given as points with a column 'depth'.</source>
  <translation>已知值可缩小解的范围。写法如 rho1 = 120; h2 = 3..8; rholast &gt; 1000，针对单个测深点则如 SE2: depthlast = 41。层号自上而下计数，深度指该层的底界，depthlast 为最深的界面。钻孔也可以用带 'depth' 列的点给出。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>The model has a row for each layer, with the 95 % range of each value. The soundings table has a row for each sounding, and the depths are those to the top of one layer, ready for gridding. These are point layers if the soundings have coordinates. The section is a page for your own report. The misfit is the rms of ln(predicted/observed), in percent.</source>
  <translation>模型表中每层占一行，并给出各值的 95 % 范围。测深点表中每个测深点占一行；深度输出是某一层的顶界深度，可直接网格化。若测深点有坐标，这些输出均为点图层。断面是一页图件，可用于您自己的报告。拟合差为 ln(计算值/观测值) 的均方根，以百分数表示。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Field sheet</source>
  <translation>野外记录表</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Number of layers (empty = chosen)</source>
  <translation>层数（留空 = 自动选择）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Fit the soundings together, with neighbours tied</source>
  <translation>联合拟合各测深点（相邻点相互约束）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Smooth model of many layers</source>
  <translation>多层光滑模型</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Known values (rho1 = 120; SE2: depth2 = 20..25)</source>
  <translation>已知值（rho1 = 120; SE2: depth2 = 20..25）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Layer whose top is mapped (empty = the last)</source>
  <translation>顶界成图的目标层（留空 = 末层）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>It is the layer of the output depths, and the one that the boreholes met.</source>
  <translation>即输出深度所对应的层，也是钻孔揭露的层。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Boreholes, with the depth to that layer</source>
  <translation>钻孔（含该层的深度）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>They may lie between the soundings, which must be fitted together.</source>
  <translation>钻孔可以位于测深点之间，但各测深点必须联合拟合。</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Column of their depths (empty = detected)</source>
  <translation>钻孔深度列（留空 = 自动识别）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Error of readings that have none in the sheet (%)</source>
  <translation>表中未给误差的读数所用误差（%）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Robust fit, which plays down outliers</source>
  <translation>稳健拟合（降低离群值的影响）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>From the sheet</source>
  <translation>取自记录表</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Model (a row for each layer)</source>
  <translation>模型（每层一行）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Soundings (a row for each)</source>
  <translation>测深点（每点一行）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Depths to the mapped layer</source>
  <translation>目标层顶深</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Section</source>
  <translation>断面</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>PDF files (*.pdf);;SVG files (*.svg);;PNG files (*.png)</source>
  <translation>PDF 文件 (*.pdf);;SVG 文件 (*.svg);;PNG 文件 (*.png)</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Number of soundings</source>
  <translation>测深点数</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Number of layers (the most in any sounding)</source>
  <translation>层数（各测深点中的最大值）</translation></message>
<message><location filename="../algorithms/soundings/vesinvert_tool.py"/>
  <source>Misfit (%; the largest of any sounding)</source>
  <translation>拟合差（%；各测深点中的最大值）</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Power spectrum</source>
  <translation>功率谱</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>gravity,magnetic,radially averaged,depth to basement,noise floor,spector,grant,cut-off,2-d spectrum,fft</source>
  <translation>gravity,magnetic,radially averaged,depth to basement,noise floor,spector,grant,cut-off,2-d spectrum,fft,重力,磁法,功率谱,径向平均,基底深度,噪声本底,截止,二维频谱</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Measures a grid's radially averaged power spectrum, fits source depths and a noise floor to it, and finds the breaks between the regional, local and noise bands. Use it to learn what a grid holds, or to pass a cut-off to another tool in a model.</source>
  <translation>计算网格的径向平均功率谱，由其拟合场源深度和噪声本底，并找出区域、局部和噪声频段之间的拐点。可用于了解网格包含哪些成分，或在模型中将截止波长传给其他工具。</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Power is a density, in field units squared times square metres, and its logarithm is to base 10. Depths are below the survey and are upper limits, since wide bodies look deeper than they are. The 2-D spectrum's coordinates are cycles per kilometre east and north, so view it apart from the map.</source>
  <translation>功率为谱密度，单位是场值单位的平方乘以平方米，对数以 10 为底。深度自观测面向下算起，且为上限，因为宽大的地质体会显得比实际更深。二维频谱的坐标是东向和北向的每千米周数，因此请与地图分开查看。</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Regional to local break (m)</source>
  <translation>区域与局部频段的拐点（m）</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Local to noise break (m)</source>
  <translation>局部与噪声频段的拐点（m）</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Slope depth on the regional side of the break (m)</source>
  <translation>拐点区域场一侧的斜率深度（m）</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Slope depth on the local side of the break (m)</source>
  <translation>拐点局部异常一侧的斜率深度（m）</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Radial spectrum</source>
  <translation>径向频谱</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>2-D spectrum</source>
  <translation>二维频谱</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Noise of about {0} takes over at wavelengths under {1}.</source>
  <translation>波长短于 {1} 时，约为 {0} 的噪声开始占优。</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>The radially averaged power spectrum, its fit and its bands.</source>
  <translation>径向平均功率谱、其拟合曲线及各频段。</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>Quantity</source>
  <translation>参量</translation></message>
<message><location filename="../algorithms/spectra/spectrum_tool.py"/>
  <source>The 2-D power spectrum.</source>
  <translation>二维功率谱。</translation></message>
<message><location filename="../algorithms/strikes/directionalcosine_tool.py"/>
  <source>Directional cosine filter</source>
  <translation>方向余弦滤波</translation></message>
<message><location filename="../algorithms/strikes/directionalcosine_tool.py"/>
  <source>strike,direction,azimuth,dykes,lineaments,reject,dcos,fft</source>
  <translation>strike,direction,azimuth,dykes,lineaments,reject,dcos,fft,走向,方向,方位角,岩脉,线性构造,压制,方向余弦</translation></message>
<message><location filename="../algorithms/strikes/directionalcosine_tool.py"/>
  <source>Keeps or removes anomalies of one strike at all wavelengths, with a gain that follows the cosine of the angle from that strike. Use it to suppress a dyke swarm, or to bring out one trend without ringing. A higher power narrows the range of strikes. The base level is kept.</source>
  <translation>在所有波长上保留或去除某一走向的异常，增益随与该走向夹角的余弦变化。可用于压制岩脉群，或突出某一走向而不产生振铃。幂次越高，走向范围越窄。背景值保持不变。</translation></message>
<message><location filename="../algorithms/strikes/directionalcosine_tool.py"/>
  <source>Power of the cosine</source>
  <translation>余弦的幂次</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Directional spectrum</source>
  <translation>方向频谱</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>strike,direction,rose,anisotropy,trend,fabric,2-d spectrum,fft</source>
  <translation>strike,direction,rose,anisotropy,trend,fabric,2-d spectrum,fft,走向,方向,玫瑰图,各向异性,构造方向,组构,二维频谱</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Finds a grid's dominant strikes, and the regional, local and noise bands along and across one of them. Use it to see what the elliptical filter has to work with.</source>
  <translation>找出网格的优势走向，以及沿其中某一走向和垂直该走向的区域、局部和噪声频段。可用于了解椭圆滤波所依据的频谱特征。</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>The report shows the 2-D spectrum, a rose of strikes and the two spectra. The table holds those spectra. The strike and the wavelengths of the breaks are also numeric outputs.</source>
  <translation>报告给出二维频谱、走向玫瑰图和两个方向的频谱。表格中包含这两个频谱。走向和各拐点的波长也作为数值输出。</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Regional to local break along the strike (m)</source>
  <translation>沿走向的区域与局部拐点（m）</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Local to noise break along the strike (m)</source>
  <translation>沿走向的局部与噪声拐点（m）</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Regional to local break across the strike (m)</source>
  <translation>垂直走向的区域与局部拐点（m）</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Local to noise break across the strike (m)</source>
  <translation>垂直走向的局部与噪声拐点（m）</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Spectra along and across the strike</source>
  <translation>沿走向和垂直走向的频谱</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Dominant strikes</source>
  <translation>优势走向</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Directional spectra</source>
  <translation>方向频谱</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>Strikes</source>
  <translation>走向</translation></message>
<message><location filename="../algorithms/strikes/directionalspectrum_tool.py"/>
  <source>The strongest anomalies strike at {0:g} degrees.</source>
  <translation>最强异常的走向为 {0:g} 度。</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>Elliptical directional filter</source>
  <translation>椭圆方向滤波</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>strike,direction,azimuth,trend,ellipse,window,lineaments,dykes,band-pass,fft</source>
  <translation>strike,direction,azimuth,trend,ellipse,window,lineaments,dykes,band-pass,fft,走向,方向滤波,方位角,构造方向,椭圆,窗口,线性构造,岩脉,带通</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>Keeps or removes anomalies of one strike with an elliptical window on the 2-D spectrum. Use it to untangle crossing trends. Given only a strike, it keeps all anomalies of that strike; with none, it takes the grid's dominant one.</source>
  <translation>用二维频谱上的椭圆窗口保留或去除某一走向的异常。可用于分开相互交叉的构造走向。只给出走向时，保留该走向的全部异常；未给出时，取网格的优势走向。</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>A recipe sizes the window from the spectra along and across the strike: to remove noise, to keep the regional field of that strike, or to keep its local anomalies. Any wavelength that you give replaces the recipe's. These wavelengths are the window's rim, where the gain reaches zero.</source>
  <translation>预设方案根据沿走向和垂直走向的频谱确定窗口大小，以去除噪声、保留该走向的区域场，或保留其局部异常。给定的波长将取代方案中的相应值。这些波长对应窗口的边缘，即增益降为零之处。</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>The advanced parameters set the window directly. Its axes u and v are east and north turned anticlockwise by the rotation, so that u runs along the strike. They are in radians per cell, a cell being the side of a square of the same area. The report draws the window on the spectrum.</source>
  <translation>高级参数可直接设置窗口。其 u、v 轴由东向和北向按旋转角逆时针转动得到，使 u 沿走向。单位为弧度每网格间距，网格间距取与网格单元等面积的正方形的边长。报告会在频谱上绘出该窗口。</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>Anomalies that strike at {0:g} degrees were kept, and the others removed.</source>
  <translation>已保留走向为 {0:g} 度的异常，并去除其余异常。</translation></message>
<message><location filename="../algorithms/strikes/elliptical_tool.py"/>
  <source>Anomalies that strike at {0:g} degrees were removed.</source>
  <translation>已去除走向为 {0:g} 度的异常。</translation></message>
<message><location filename="../algorithms/strikes/options.py"/>
  <source>Strike (degrees from north)</source>
  <translation>走向（度，自北起算）</translation></message>
<message><location filename="../algorithms/strikes/options.py"/>
  <source>Anomalies of this strike are</source>
  <translation>对该走向的异常</translation></message>
<message><location filename="../algorithms/strikes/options.py"/>
  <source>Kept</source>
  <translation>保留</translation></message>
<message><location filename="../algorithms/strikes/options.py"/>
  <source>Strike used (degrees)</source>
  <translation>所用走向（度）</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>The window</source>
  <translation>窗口</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>The 2-D spectrum, in which anomalies stretch at right angles to their strike, and the rose of strikes.</source>
  <translation>二维频谱（异常在其中沿垂直于走向的方向延伸）和走向玫瑰图。</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>The solid line is the window's rim, and the dashed line is half gain.</source>
  <translation>实线为窗口边缘，虚线为半增益线。</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>Dominant strike (degrees)</source>
  <translation>优势走向（度）</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>Relative strength</source>
  <translation>相对强度</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>The spectrum along the strike, {0:g} degrees.</source>
  <translation>沿走向（{0:g} 度）的频谱。</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>The spectrum across the strike.</source>
  <translation>垂直走向的频谱。</translation></message>
<message><location filename="../algorithms/strikes/report.py"/>
  <source>Gradient energy by strike</source>
  <translation>各走向的梯度能量</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>All anomalies of the strike</source>
  <translation>该走向的全部异常</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Regional along the strike</source>
  <translation>沿走向的区域场</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Local anomalies along the strike</source>
  <translation>沿走向的局部异常</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>As the recipe and the centre imply</source>
  <translation>由预设方案和中心决定</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Directional low-pass</source>
  <translation>方向低通</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Strip</source>
  <translation>条形</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Two-way band-pass</source>
  <translation>双向带通</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Recipe</source>
  <translation>预设方案</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Shortest wavelength along the strike (m)</source>
  <translation>沿走向的最短波长（m）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Empty: by the recipe.</source>
  <translation>留空：按预设方案。</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Shortest wavelength across the strike (m)</source>
  <translation>垂直走向的最短波长（m）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Longest wavelength across the strike (m)</source>
  <translation>垂直走向的最长波长（m）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Give it for a band-pass.</source>
  <translation>带通时请给出此值。</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Window shape</source>
  <translation>窗口形状</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Rotation of u from east (degrees anticlockwise)</source>
  <translation>u 轴自东起的旋转角（度，逆时针）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>In place of the strike.</source>
  <translation>代替走向。</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Centre u0 (radians per cell)</source>
  <translation>中心 u0（弧度每网格间距）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Centre v0 (radians per cell)</source>
  <translation>中心 v0（弧度每网格间距）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Half-width du (radians per cell)</source>
  <translation>半宽度 du（弧度每网格间距）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>Half-width dv (radians per cell)</source>
  <translation>半宽度 dv（弧度每网格间距）</translation></message>
<message><location filename="../algorithms/strikes/window.py"/>
  <source>{0} used (radians per cell)</source>
  <translation>所用 {0}（弧度每网格间距）</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>Derivative</source>
  <translation>导数</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>gravity,magnetic,gradient,first vertical derivative,horizontal,directional,fractional,1vd,dx,dy,dz,fft</source>
  <translation>gravity,magnetic,gradient,first vertical derivative,horizontal,directional,fractional,1vd,dx,dy,dz,fft,重力,磁法,导数,梯度,垂向一阶导数,水平导数,方向导数,分数阶</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>Computes a derivative of the field downwards, eastwards, northwards or along an azimuth. Use it to sharpen anomalies and bring out edges. Downward derivatives may have a fractional order.</source>
  <translation>计算场向下、向东、向北或沿某一方位角的导数。可用于锐化异常、突出边界。垂向导数的阶数可以是分数。</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>The output is in field units per metre to the power of the order. No noise is removed: for the second and higher orders on real data, use 'Vertical derivative (optimal)'.</source>
  <translation>输出单位为场值单位除以米的 n 次方（n 为阶数）。本工具不去除噪声：对实测数据求二阶及更高阶导数时，请使用 '垂向导数（最佳）'。</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>Down</source>
  <translation>向下</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>East</source>
  <translation>向东</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>North</source>
  <translation>向北</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>Along the azimuth</source>
  <translation>沿方位角</translation></message>
<message><location filename="../algorithms/transforms/derivative_tool.py"/>
  <source>Azimuth (degrees)</source>
  <translation>方位角（度）</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>Remove a polynomial trend</source>
  <translation>去除多项式趋势</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>gravity,magnetic,trend,regional,plane,polynomial,surface,detrend,base level</source>
  <translation>gravity,magnetic,trend,regional,plane,polynomial,surface,detrend,base level,重力,磁法,趋势,区域场,平面,多项式,趋势面,去趋势,背景值</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>Fits a polynomial surface to the grid by least squares and subtracts it. Use it to take off a base level, a tilt or a gentle regional. Degree 0 is the mean, and 1 a plane.</source>
  <translation>用最小二乘法对网格拟合多项式曲面并将其减去。可用于去除背景值、线性倾斜或平缓的区域场。0 次为平均值，1 次为平面。</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>The output and the trend add up to the input. High degrees begin to fit the anomalies themselves; 'Separate regional and residual' usually does better.</source>
  <translation>输出与趋势之和等于输入。次数过高会开始拟合异常本身；'分离区域场与剩余异常' 的效果通常更好。</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>Degree</source>
  <translation>多项式次数</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>Grid less its trend</source>
  <translation>去趋势后的网格</translation></message>
<message><location filename="../algorithms/transforms/detrend_tool.py"/>
  <source>Trend</source>
  <translation>趋势</translation></message>
<message><location filename="../algorithms/transforms/integrate_tool.py"/>
  <source>Vertical integration</source>
  <translation>垂向积分</translation></message>
<message><location filename="../algorithms/transforms/integrate_tool.py"/>
  <source>gravity,magnetic,gradiometer,gradient,integral,potential,fft</source>
  <translation>gravity,magnetic,gradiometer,gradient,integral,potential,fft,重力,磁法,梯度仪,梯度,垂向积分,位</translation></message>
<message><location filename="../algorithms/transforms/integrate_tool.py"/>
  <source>Undoes the first vertical derivative. Use it to turn a measured vertical gradient into the field, or to bring out broad and deep sources.</source>
  <translation>垂向一阶导数的逆运算。可用于将实测垂向梯度换算为场，或突出宽大的深部场源。</translation></message>
<message><location filename="../algorithms/transforms/integrate_tool.py"/>
  <source>The output is in field units times metres. Its base level is arbitrary, and a planar trend in the input is left out.</source>
  <translation>输出单位为场值单位乘以米。其背景值是任意的，输入中的平面趋势不参与计算。</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Give the main field's inclination and declination, or the survey date to take them from IGRF-14. Declinations are from true north; the angle to the map's north is allowed for. If remanence matters, give the direction of the total magnetisation under the advanced parameters.</source>
  <translation>请给出地磁场的磁倾角和磁偏角，或给出测量日期以便由 IGRF-14 求得。磁偏角自真北起算；真北与图北的夹角已予考虑。若剩磁不可忽略，请在高级参数中给出总磁化强度的方向。</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Give both the inclination and the declination of the magnetisation, or neither.</source>
  <translation>磁化倾角和磁化偏角须同时给出，或都不给出。</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Magnetisation inclination (degrees)</source>
  <translation>磁化倾角（度）</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Empty: induced.</source>
  <translation>留空：感应磁化。</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Magnetisation declination (degrees)</source>
  <translation>磁化偏角（度）</translation></message>
<message><location filename="../algorithms/transforms/magnetic.py"/>
  <source>Limit the gain to that at this inclination (degrees)</source>
  <translation>将增益限制为此磁倾角下的值（度）</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>Pseudo-gravity</source>
  <translation>磁源重力异常</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>magnetic,pseudogravity,poisson,potential,igrf,tmi,fft</source>
  <translation>magnetic,pseudogravity,poisson,potential,igrf,tmi,fft,磁法,磁源重力异常,伪重力,假重力,泊松,位,总场</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>Turns a total-field magnetic anomaly into the gravity anomaly that the same bodies would give. Use it to compare magnetics with gravity, or to find the edges of broad bodies.</source>
  <translation>将总场磁异常换算为同一地质体应产生的重力异常。可用于重磁对比，或确定宽大地质体的边界。</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>The input is in nT and the output in mGal, for bodies with the given ratio of density contrast to magnetisation. Its base level is arbitrary.</source>
  <translation>输入单位为 nT，输出单位为 mGal，按给定的密度差与磁化强度之比换算。其背景值是任意的。</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>Density contrast (kg/m3)</source>
  <translation>密度差（kg/m3）</translation></message>
<message><location filename="../algorithms/transforms/pseudogravity_tool.py"/>
  <source>Magnetisation (A/m)</source>
  <translation>磁化强度（A/m）</translation></message>
<message><location filename="../algorithms/transforms/rte_tool.py"/>
  <source>Reduce to the equator</source>
  <translation>化赤</translation></message>
<message><location filename="../algorithms/transforms/rte_tool.py"/>
  <source>magnetic,rte,reduction,equator,low latitude,igrf,tmi,fft</source>
  <translation>magnetic,rte,reduction,equator,low latitude,igrf,tmi,fft,磁法,化赤,化到赤道,磁赤道,低纬度,总场</translation></message>
<message><location filename="../algorithms/transforms/rte_tool.py"/>
  <source>Recomputes a total-field magnetic anomaly as it would be at the magnetic equator, which centres anomalies without amplifying noise. Use it at low latitudes, where reduction to the pole is unstable.</source>
  <translation>将总场磁异常换算为在磁赤道处应有的异常，使异常位于场源正上方而不放大噪声。适用于化极不稳定的低纬度地区。</translation></message>
<message><location filename="../algorithms/transforms/rte_tool.py"/>
  <source>Magnetic bodies show as lows unless you invert the result, and those that strike along the declination are faint. The output keeps the input's units and base level.</source>
  <translation>若不将结果反号，磁性体表现为低值异常；走向与磁偏角方向一致的磁性体反映微弱。输出保持输入的单位和背景值。</translation></message>
<message><location filename="../algorithms/transforms/rte_tool.py"/>
  <source>Invert, so that magnetic bodies are highs</source>
  <translation>反号，使磁性体表现为高值</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>Reduce to the pole</source>
  <translation>化极</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>magnetic,rtp,reduction,pole,igrf,remanence,inclination,declination,tmi,fft</source>
  <translation>magnetic,rtp,reduction,pole,igrf,remanence,inclination,declination,tmi,fft,磁法,化极,化到地磁极,剩磁,磁倾角,磁偏角,总场</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>Recomputes a total-field magnetic anomaly as it would be at the magnetic pole, so that highs lie over their sources. Use it before edge maps and depth estimates. The output keeps the input's units and base level.</source>
  <translation>将总场磁异常换算为在磁极处应有的异常，使高值位于场源正上方。请在边界识别和深度估算之前使用。输出保持输入的单位和背景值。</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>Only below 20 degrees of inclination is the filter stabilised, by limiting its gain on bodies that strike along the declination.</source>
  <translation>仅当磁倾角小于 20 度时才对滤波器做稳定化处理，即限制其对走向与磁偏角方向一致的地质体的增益。</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>Let the field's direction vary across the grid</source>
  <translation>允许地磁场方向在网格内变化</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>For grids hundreds of kilometres wide. It needs the date; given angles are those at the centre.</source>
  <translation>用于宽达数百千米的网格。需要给出日期；给定的角度视为中心处的值。</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>A field direction that varies across the grid comes from IGRF-14. Give the date (DATE).</source>
  <translation>在网格内变化的地磁场方向取自 IGRF-14。请给出日期（DATE）。</translation></message>
<message><location filename="../algorithms/transforms/rtp_tool.py"/>
  <source>With VARYING there is no one filter to save. Clear it, or the FILTER output.</source>
  <translation>启用 VARYING 时没有单一的滤波器可供保存。请关闭该项，或清除 FILTER 输出。</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>Upward continuation</source>
  <translation>向上延拓</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>gravity,magnetic,continuation,height,smooth,regional,fft</source>
  <translation>gravity,magnetic,continuation,height,smooth,regional,fft,重力,磁法,向上延拓,上延,高度,平滑,区域场</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>Computes the field as it would be measured higher up. Use it to match surveys flown at different heights, or to quieten shallow sources without distorting the field.</source>
  <translation>计算在更高高度上应测得的场。可用于统一不同飞行高度的测量数据，或在不使场畸变的前提下压制浅部场源。</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>The output is in the input's units and keeps its base level.</source>
  <translation>输出的单位与输入相同，并保持其背景值。</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>Height (m; empty = five cells)</source>
  <translation>高度（m；留空 = 五个网格间距）</translation></message>
<message><location filename="../algorithms/transforms/upward_tool.py"/>
  <source>Height used (m)</source>
  <translation>所用高度（m）</translation></message>
<message><location filename="../gui/column_picker.py"/>
  <source>Choose the file or the layer first.</source>
  <translation>请先选择文件或图层。</translation></message>
<message><location filename="../gui/desktop.py"/>
  <source>FieldSift panel</source>
  <translation>FieldSift 面板</translation></message>
<message><location filename="../gui/desktop.py"/>
  <source>Open sample</source>
  <translation>打开示例</translation></message>
<message><location filename="../gui/desktop.py"/>
  <source>Shade the active grid</source>
  <translation>晕渲当前网格</translation></message>
<message><location filename="../gui/desktop.py"/>
  <source>Make a layout of the visible map</source>
  <translation>为可见地图生成布局</translation></message>
<message><location filename="../gui/desktop.py"/>
  <source>Open a workflow in the modeler</source>
  <translation>在模型构建器中打开工作流</translation></message>
<message><location filename="../gui/opening.py"/>
  <source>Sample gravity</source>
  <translation>示例重力数据</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Equalise</source>
  <translation>均衡化</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Shade</source>
  <translation>晕渲</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>What is visible</source>
  <translation>当前可见内容</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>The survey's standard maps</source>
  <translation>测区的常规图件</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Each selected grid</source>
  <translation>每个选中的网格</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>The survey's name</source>
  <translation>测区名称</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Contours</source>
  <translation>等值线</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Make a layout</source>
  <translation>生成布局</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Save the grid for Geosoft…</source>
  <translation>保存为 Geosoft 网格…</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Colours and shading</source>
  <translation>配色与晕渲</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Printed sheet</source>
  <translation>打印图幅</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Maps</source>
  <translation>图件</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Title</source>
  <translation>标题</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Paper</source>
  <translation>纸张</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Display</source>
  <translation>显示</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Sun from {0}°</source>
  <translation>光源方位 {0}°</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Sun {0}° high</source>
  <translation>光源高度角 {0}°</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>No grid is visible. Tick one in the Layers panel.</source>
  <translation>没有可见的网格。请在图层面板中勾选一个。</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>This survey has no standard maps yet. Make them first, on their own tab.</source>
  <translation>此测区还没有常规图件。请先在相应的选项卡中生成。</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Select the grids in the Layers panel first. Hold Ctrl to select several.</source>
  <translation>请先在图层面板中选择网格。按住 Ctrl 可多选。</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Geosoft grids (*.grd)</source>
  <translation>Geosoft 网格 (*.grd)</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Save the grid for Geosoft</source>
  <translation>保存为 Geosoft 网格</translation></message>
<message><location filename="../gui/pages/display.py"/>
  <source>Saved {0}. Send the .xml files beside it too: they hold its CRS and history.</source>
  <translation>已保存 {0}。发送时请附上旁边的 .xml 文件：其中含有坐标参照系和处理历史。</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Go back to the tool's own choice</source>
  <translation>恢复为工具自动选择的值</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Preview</source>
  <translation>预览</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Untick to see the layers beneath</source>
  <translation>取消勾选可查看下方图层</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Run the tool with this setting</source>
  <translation>按此设置运行工具</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>All options…</source>
  <translation>全部选项…</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Open the tool's form, for a report or other settings</source>
  <translation>打开工具对话框，以生成报告或调整其他设置</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Show</source>
  <translation>显示</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Drop a grid on QGIS, or open the sample.</source>
  <translation>请将网格拖入 QGIS，或打开示例。</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Measuring the spectrum…</source>
  <translation>正在计算频谱…</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>This cannot be previewed.</source>
  <translation>无法预览。</translation></message>
<message><location filename="../gui/pages/filtering.py"/>
  <source>Preview: {0}, {1}</source>
  <translation>预览：{0}，{1}</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Correct a magnetometer's log, and step through its lines here.</source>
  <translation>改正磁力仪记录后，可在此逐条查看测线。</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Previous line</source>
  <translation>上一条测线</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Next line</source>
  <translation>下一条测线</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Correct a log…</source>
  <translation>改正记录…</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Grid…</source>
  <translation>网格化…</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>Survey</source>
  <translation>测区</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>{0:,} readings, taken toward {1:.0f}°.</source>
  <translation>{0:,} 个读数，测量方向 {1:.0f}°。</translation></message>
<message><location filename="../gui/pages/lines.py"/>
  <source>This line has no readings that have a position.</source>
  <translation>此测线没有带位置的读数。</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>YYYY-MM-DD, or a year</source>
  <translation>YYYY-MM-DD 或年份</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>degrees down</source>
  <translation>度，向下为正</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>degrees from true north</source>
  <translation>度，自真北起算</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>From the spectrum</source>
  <translation>根据频谱确定</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Make maps</source>
  <translation>生成图件</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Main field, for magnetics</source>
  <translation>地磁场（用于磁法）</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Survey date</source>
  <translation>测量日期</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Or inclination</source>
  <translation>或磁倾角</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>and declination</source>
  <translation>和磁偏角</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Split the residual at (m)</source>
  <translation>剩余异常分界波长（m）</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>Tick the maps that you want.</source>
  <translation>请勾选需要的图件。</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>This grid is already reduced, so it needs no field direction.</source>
  <translation>此网格已做过化极类换算，无需地磁场方向。</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>This looks like magnetic data. Give its date, to reduce it to the pole.</source>
  <translation>这似乎是磁法数据。请给出测量日期，以便化极。</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>This looks like gravity data, so it needs no field direction.</source>
  <translation>这似乎是重力数据，无需地磁场方向。</translation></message>
<message><location filename="../gui/pages/maps.py"/>
  <source>When was this survey made? Type its date or year, and press Enter. The reduction to the pole needs it. To make the maps without that reduction, untick '{0}'.</source>
  <translation>此数据是何时测量的？请输入日期或年份，然后按 Enter。化极需要此信息。若要不经化极直接生成图件，请取消勾选 '{0}'。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>What is removed</source>
  <translation>被去除的部分</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Split at</source>
  <translation>分界波长</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag the split. Further left, deeper sources join the residual.</source>
  <translation>拖动分界线。越往左，归入剩余异常的场源越深。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Half gain at</source>
  <translation>半增益波长</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag left to filter harder. What is removed should show no geology.</source>
  <translation>向左拖动可加强滤波。被去除的部分不应含有地质信息。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Denoised</source>
  <translation>去噪结果</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Continue upward</source>
  <translation>向上延拓</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Height</source>
  <translation>高度</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag left to go higher. The marker is on the wave that is halved.</source>
  <translation>向左拖动可延拓得更高。标记位于振幅减半的波长处。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Up</source>
  <translation>向上</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Continue downward</source>
  <translation>向下延拓</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Depth</source>
  <translation>深度</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag left to go deeper. The marker is on the wave that is doubled.</source>
  <translation>向左拖动可延拓得更深。标记位于振幅加倍的波长处。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Cut off at a wavelength</source>
  <translation>按波长截止</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag the cut-off of a Butterworth filter of order 8.</source>
  <translation>拖动以调整 8 阶巴特沃斯滤波器的截止波长。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Pick out a strike</source>
  <translation>提取某一走向</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Strike</source>
  <translation>走向</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Drag to a peak. Each is a trend on the map.</source>
  <translation>拖到某个峰上。每个峰对应图上的一组走向。</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Strike kept</source>
  <translation>保留该走向</translation></message>
<message><location filename="../gui/pages/modes.py"/>
  <source>Strike removed</source>
  <translation>去除该走向</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Drag a line on the map.</source>
  <translation>请在地图上拖出一条线。</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Draw a line</source>
  <translation>画线</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Separate…</source>
  <translation>分离…</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Spectrum…</source>
  <translation>频谱…</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Profile</source>
  <translation>剖面</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>The line misses {0}.</source>
  <translation>该线未穿过 {0}。</translation></message>
<message><location filename="../gui/pages/profiles.py"/>
  <source>Profile line</source>
  <translation>剖面线</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>Cancel</source>
  <translation>取消</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>Save results in</source>
  <translation>结果保存位置</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>Temporary until you save</source>
  <translation>保存工程前为临时文件</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>Beside the project</source>
  <translation>工程文件旁</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>'{0}' is a picture or a web map, and has no values to filter. Choose a grid.</source>
  <translation>'{0}' 是图片或网络地图，没有可供滤波的数值。请选择网格。</translation></message>
<message><location filename="../gui/panel.py"/>
  <source>The file of '{0}' cannot be opened. Choose another grid.</source>
  <translation>无法打开 '{0}' 的文件。请选择其他网格。</translation></message>
<message><location filename="../gui/plots.py"/>
  <source>Wavelength</source>
  <translation>波长</translation></message>
<message><location filename="../gui/plots.py"/>
  <source>Energy</source>
  <translation>能量</translation></message>
<message><location filename="../gui/plots.py"/>
  <source>Log power</source>
  <translation>对数功率</translation></message>
<message><location filename="../gui/plots.py"/>
  <source>Corrected</source>
  <translation>改正后</translation></message>
<message><location filename="../gui/plots.py"/>
  <source>Total field (nT)</source>
  <translation>总场（nT）</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>Results saved beside the project, in {0}: {1}.</source>
  <translation>已将 {1} 项结果保存到工程文件旁的 {0} 中。</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>This project is in no folder, so its results are saved in {0}.</source>
  <translation>此工程不在任何文件夹中，因此其结果保存在 {0}。</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>The folder {0} could not take {1} of the results ({2}), so they are in {3}. The project finds them there, but only on this machine. The next save tries again.</source>
  <translation>有 {1} 项结果无法写入文件夹 {0}（{2}），因此保存在 {3}。工程可以在那里找到它们，但仅限于本机。下次保存时将重试。</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>The folder {0} could not take these results ({1}). The project finds them where they were, but only on this machine: {2}.</source>
  <translation>以下结果无法写入文件夹 {0}（{1}）。工程仍可在原位置找到它们，但仅限于本机：{2}。</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>These results could not be saved ({0}), and will be lost when QGIS ends: {1}. Mend that and save again, or save the project elsewhere.</source>
  <translation>以下结果无法保存（{0}），退出 QGIS 后将丢失：{1}。请解决问题后再次保存，或将工程另存到别处。</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>a layer is still being edited</source>
  <translation>有图层仍在编辑中</translation></message>
<message><location filename="../gui/saving.py"/>
  <source>a table did not read back whole</source>
  <translation>有表格未能完整读回</translation></message>
<message><location filename="../gui/sheets/colour_bar.py"/>
  <source>Colour bar</source>
  <translation>色标</translation></message>
<message><location filename="../gui/sheets/contours.py"/>
  <source>Contours of {0}</source>
  <translation>{0} 的等值线</translation></message>
<message><location filename="../gui/sheets/history.py"/>
  <source>The file records no processing.</source>
  <translation>文件中没有处理记录。</translation></message>
<message><location filename="../gui/sheets/history.py"/>
  <source>Last tool: {0}</source>
  <translation>最后使用的工具：{0}</translation></message>
<message><location filename="../gui/sheets/history.py"/>
  <source>From {0}</source>
  <translation>数据来源：{0}</translation></message>
<message><location filename="../gui/sheets/map_frame.py"/>
  <source>Coordinates</source>
  <translation>坐标</translation></message>
<message><location filename="../gui/sheets/map_frame.py"/>
  <source>North arrow</source>
  <translation>指北针</translation></message>
<message><location filename="../gui/sheets/map_frame.py"/>
  <source>Scale bar</source>
  <translation>线段比例尺</translation></message>
<message><location filename="../gui/sheets/map_frame.py"/>
  <source>Scale</source>
  <translation>比例尺</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>contours every {0} {1}</source>
  <translation>等值线间距 {0} {1}</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>Key</source>
  <translation>图例</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>Local coordinates</source>
  <translation>独立坐标系</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>Lit from {0:g}°, {1:g}° above the horizon</source>
  <translation>光源方位 {0:g}°，高度角 {1:g}°</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>FieldSift {0}, {1}</source>
  <translation>FieldSift {0}，{1}</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>Processing</source>
  <translation>数据处理</translation></message>
<message><location filename="../gui/sheets/sheet.py"/>
  <source>Processing history</source>
  <translation>处理历史</translation></message>
<message><location filename="../gui/worker.py"/>
  <source>The machine ran out of memory. Close other programs, or use a smaller grid.</source>
  <translation>计算机内存不足。请关闭其他程序，或使用较小的网格。</translation></message>
<message><location filename="../gui/worker.py"/>
  <source>FieldSift failed: {0}. The Log Messages panel has the details.</source>
  <translation>FieldSift 运行失败：{0}。详情见日志消息面板。</translation></message>
<message><location filename="../models/denoise_separate_derivative.model3"/>
  <source>Removes the noise from a gravity or magnetic grid, splits it into regional and residual, and takes the second vertical derivative. Every filter is designed from the spectrum. The derivative comes from the original grid, whose noise its own filter must see.</source>
  <translation>去除重力或磁法网格中的噪声，将其分离为区域场和剩余异常，并求垂向二阶导数。各滤波器均根据频谱设计。导数由原始网格求得，因为其滤波器需要根据原有的噪声来设计。</translation></message>
<message><location filename="../models/denoise_separate_derivative.model3"/>
  <source>Removes the noise from a gravity or magnetic grid, splits it into regional and residual, and takes the second vertical derivative.</source>
  <translation>去除重力或磁法网格中的噪声，将其分离为区域场和剩余异常，并求垂向二阶导数。</translation></message>
<message><location filename="../models/denoise_separate_derivative.model3"/>
  <source>Denoise, separate and second derivative</source>
  <translation>去噪、分离与二阶导数</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Compute the anomalies</source>
  <translation>计算异常</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Anomaly report</source>
  <translation>异常报告</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Adjust the readings</source>
  <translation>读数平差</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Network report</source>
  <translation>平差报告</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Grid the anomaly</source>
  <translation>异常网格化</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Gridding report</source>
  <translation>网格化报告</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Takes a gravimeter's file or a field book to a grid of the Bouguer anomaly. It adjusts the readings, computes the anomalies and grids them. With a DEM the anomaly is the complete one, and otherwise the simple one. Read each step's report, and use that step's own tool for its other options.</source>
  <translation>由重力仪文件或野外记录得到布格异常网格。依次进行读数平差、异常计算和网格化。提供 DEM 时得到完全布格异常，否则为简单布格异常。请阅读每一步的报告；如需其他选项，请使用该步骤对应的工具。</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Takes a gravimeter's file or a field book to a grid of the Bouguer anomaly.</source>
  <translation>由重力仪文件或野外记录得到布格异常网格。</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Gravimeter readings to a Bouguer grid</source>
  <translation>由重力仪读数生成布格异常网格</translation></message>
<message><location filename="../models/gravimeter_to_grid.model3"/>
  <source>Positions and heights of the stations</source>
  <translation>测点的位置和高程</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Grid the lines</source>
  <translation>测线网格化</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Correct the log</source>
  <translation>改正记录</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Correction report</source>
  <translation>改正报告</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Takes a magnetometer's log and its base station to a grid of the total field. It removes the daily variation, the turns, the lag and the heading error, and grids the lines. Read each step's report, and use that step's own tool for its other options.</source>
  <translation>由磁力仪记录及其日变站数据得到总场网格。消除日变、转弯段、滞后和方向差后，对测线进行网格化。请阅读每一步的报告；如需其他选项，请使用该步骤对应的工具。</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Takes a magnetometer's log and its base station to a grid of the total field.</source>
  <translation>由磁力仪记录及其日变站数据得到总场网格。</translation></message>
<message><location filename="../models/magnetometer_to_grid.model3"/>
  <source>Magnetometer log to a grid</source>
  <translation>由磁力仪记录生成网格</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Reduced</source>
  <translation>化极结果</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Tilt</source>
  <translation>倾斜角</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Reduces a total-field magnetic grid to the pole and maps its tilt angle, which is zero near the edges of bodies. Give the inclination and the declination, or the survey date.</source>
  <translation>对总场磁异常网格进行化极，并绘制其倾斜角图；倾斜角在地质体边界附近为零。请给出磁倾角和磁偏角，或测量日期。</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Reduces a total-field magnetic grid to the pole and maps its tilt angle, which is zero near the edges of bodies.</source>
  <translation>对总场磁异常网格进行化极，并绘制其倾斜角图；倾斜角在地质体边界附近为零。</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Reduce to the pole, then tilt</source>
  <translation>化极后求倾斜角</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Or the survey date (YYYY-MM-DD)</source>
  <translation>或测量日期（YYYY-MM-DD）</translation></message>
<message><location filename="../models/pole_then_tilt.model3"/>
  <source>Field declination (degrees east of true north)</source>
  <translation>地磁场磁偏角（度，自真北向东为正）</translation></message>
<message><location filename="../models/spectrum_into_chebyshev.model3"/>
  <source>Finds the break between regional and local in the power spectrum, and passes that wavelength to a Chebyshev low-pass filter as its cut-off. The regional and the residual add up to the input.</source>
  <translation>在功率谱中找出区域场与局部异常之间的拐点，并将该波长作为截止波长传给切比雪夫低通滤波器。区域场与剩余异常之和等于输入。</translation></message>
<message><location filename="../models/spectrum_into_chebyshev.model3"/>
  <source>Finds the break between regional and local in the power spectrum, and passes that wavelength to a Chebyshev low-pass filter as its cut-off.</source>
  <translation>在功率谱中找出区域场与局部异常之间的拐点，并将该波长作为截止波长传给切比雪夫低通滤波器。</translation></message>
<message><location filename="../models/spectrum_into_chebyshev.model3"/>
  <source>Spectrum into Chebyshev separation</source>
  <translation>由频谱确定切比雪夫分离</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Grid the stations</source>
  <translation>测点网格化</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Separate</source>
  <translation>分离</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Separation report</source>
  <translation>分离报告</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Grids a table of gravity or magnetic stations, and splits the grid into regional and residual. The cell, the CRS and the split are chosen from the readings. Try it on samples/stations.csv, in the plugin's folder.</source>
  <translation>对重力或磁法测点表进行网格化，再将网格分离为区域场和剩余异常。网格间距、坐标参照系和分界波长均根据读数自动选定。可用插件文件夹中的 samples/stations.csv 试用。</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Grids a table of gravity or magnetic stations, and splits the grid into regional and residual.</source>
  <translation>对重力或磁法测点表进行网格化，再将网格分离为区域场和剩余异常。</translation></message>
<message><location filename="../models/stations_to_residual.model3"/>
  <source>Grid stations, then separate the residual</source>
  <translation>测点网格化后分离剩余异常</translation></message>
</context>
<context>
<name>FieldSiftCore</name>
<message><location filename="../core/base/body.py"/>
  <source>sphere</source>
  <translation>球体</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>pole</source>
  <translation>点极</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>cylinder</source>
  <translation>圆柱体</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>prism</source>
  <translation>棱柱体</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The body lies nowhere near the grid. Check its coordinates and their CRS.</source>
  <translation>地质体远离网格。请检查其坐标及坐标参照系。</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The depth must be metres below the survey, counted downwards, not {0}.</source>
  <translation>深度必须是自观测面向下算起的米数，而不能是 {0}。</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The strength</source>
  <translation>强度</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The strike</source>
  <translation>走向</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The inclination</source>
  <translation>磁倾角</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The declination</source>
  <translation>磁偏角</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>A prism's {0}</source>
  <translation>棱柱体的{0}</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The length</source>
  <translation>长度</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>The field's intensity</source>
  <translation>地磁场强度</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>mass</source>
  <translation>质量</translation></message>
<message><location filename="../core/base/body.py"/>
  <source>moment</source>
  <translation>磁矩</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>This needs the Python package xarray. Install it with 'pip install xarray'.</source>
  <translation>此功能需要 Python 包 xarray。请用 'pip install xarray' 安装。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>A grid is needed, not a Dataset. Select one of its variables: {0}.</source>
  <translation>需要的是网格，而不是 Dataset。请选择其中一个变量：{0}。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>A grid needs rows and columns, not dimensions {0}. Select one slice.</source>
  <translation>网格需要行和列两个维度，而不是维度 {0}。请选择一个切片。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>Cannot tell east from north among the coordinates {0}. Name them easting and northing, x and y, or longitude and latitude.</source>
  <translation>无法从坐标 {0} 中区分东向和北向。请将其命名为 easting 和 northing、x 和 y，或 longitude 和 latitude。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>The coordinates are degrees, but the CRS is projected. Drop whichever is wrong.</source>
  <translation>坐标以度为单位，但坐标参照系是投影坐标系。请去掉其中错误的一项。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>The coordinate {0}</source>
  <translation>坐标 {0}</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>Only one of {0} and {1} states its unit. Set the 'units' of both.</source>
  <translation>{0} 和 {1} 中只有一个注明了单位。请为二者都设置 'units'。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>The coordinates have no unit, and their extent looks like degrees, so they are taken as such. If that is wrong, state it: array.x.attrs['units'] = 'm'.</source>
  <translation>坐标没有单位，而其范围像是经纬度，因此按度处理。如果不对，请注明单位：array.x.attrs['units'] = 'm'。</translation></message>
<message><location filename="../core/base/data_arrays.py"/>
  <source>The coordinates are not evenly spaced. Interpolate to a regular grid first.</source>
  <translation>坐标不是等间距的。请先插值为规则网格。</translation></message>
<message><location filename="../core/base/errors.py"/>
  <source>{0} must be greater than 0, not {1}.</source>
  <translation>{0}必须大于 0，而不能是 {1}。</translation></message>
<message><location filename="../core/base/errors.py"/>
  <source>{0} must be from {1} to {2}, not {3}.</source>
  <translation>{0}必须在 {1} 至 {2} 之间，而不能是 {3}。</translation></message>
<message><location filename="../core/base/errors.py"/>
  <source>{0} must be one of {1}; not {2}.</source>
  <translation>{0}必须是 {1} 之一，而不能是 {2}。</translation></message>
<message><location filename="../core/base/geometry/gdal_errors.py"/>
  <source>Grid files, old .xls workbooks and CRSs need GDAL's Python bindings (osgeo), which {0}. Use QGIS's own Python, or run 'conda install -c conda-forge gdal' or 'sudo apt install python3-gdal'. Arrays and DataArrays need no GDAL.</source>
  <translation>网格文件、旧版 .xls 工作簿和坐标参照系需要 GDAL 的 Python 绑定（osgeo），但{0}。请使用 QGIS 自带的 Python，或运行 'conda install -c conda-forge gdal' 或 'sudo apt install python3-gdal'。数组和 DataArray 不需要 GDAL。</translation></message>
<message><location filename="../core/base/geometry/gdal_errors.py"/>
  <source>this Python lacks</source>
  <translation>此 Python 中没有安装</translation></message>
<message><location filename="../core/base/geometry/gdal_errors.py"/>
  <source>no reason given</source>
  <translation>未给出原因</translation></message>
<message><location filename="../core/base/geometry/gdal_errors.py"/>
  <source>do not work with this numpy ({0})</source>
  <translation>它与当前的 numpy 不兼容（{0}）</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>US survey foot</source>
  <translation>US survey foot</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The grid is said to be in degrees, but its centre is at latitude {0}. Assign the right CRS, or set the units of the coordinates (UNITS).</source>
  <translation>网格标明以度为单位，但其中心的纬度为 {0}。请指定正确的坐标参照系，或设置坐标的单位（UNITS）。</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The grid lies outside the area of its CRS. Map units are used as they are, and north is map north.</source>
  <translation>网格位于其坐标参照系的适用范围之外。将直接使用地图单位，并以图北为北。</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The grid's place on Earth is unknown, because its CRS is missing or does not fit. Assign one.</source>
  <translation>网格的坐标参照系缺失或不匹配，无法确定其地理位置。请指定坐标参照系。</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The CRS is not understood ({0}). Assign another.</source>
  <translation>无法识别坐标参照系（{0}）。请另行指定。</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>If that is wrong, set the units of the coordinates (UNITS, an advanced parameter) or assign a CRS.</source>
  <translation>如果不对，请设置坐标的单位（高级参数 UNITS）或指定坐标参照系。</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The grid has no CRS, and its extent looks like degrees, so it is taken as such. {0}</source>
  <translation>网格没有坐标参照系，而其范围像是经纬度，因此按度处理。{0}</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The grid has no CRS, so its coordinates are assumed to be metres. {0}</source>
  <translation>网格没有坐标参照系，因此假定其坐标以米为单位。{0}</translation></message>
<message><location filename="../core/base/geometry/ground.py"/>
  <source>The map scale varies by up to {0} % from the grid's centre, where lengths are measured. Wavelengths and depths are off by as much at the edges. Reproject to a local projection to avoid this.</source>
  <translation>长度按网格中心处的地图比例量算，而其他位置的比例与之相差最多 {0} %。边界处的波长和深度也有同等偏差。重投影到适合当地的投影可避免此问题。</translation></message>
<message><location filename="../core/base/geometry/polygons.py"/>
  <source>Give a list of polygons, each with three or more pairs of x and y, such as [[(0, 0), (500, 0), (0, 500)]].</source>
  <translation>请给出多边形列表，每个多边形含三对或更多的 x、y，例如 [[(0, 0), (500, 0), (0, 500)]]。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>Latitude and longitude seem to be swapped: the latitudes reach {0}. Give the longitude as x (X_FIELD) and the latitude as y (Y_FIELD).</source>
  <translation>经纬度似乎颠倒了：纬度达到 {0}。请以经度为 x（X_FIELD），以纬度为 y（Y_FIELD）。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The CRS is in degrees, but the coordinates reach {0} and {1}. Give the CRS that they are in (CRS).</source>
  <translation>坐标参照系以度为单位，但坐标值达到 {0} 和 {1}。请给出这些坐标实际所用的坐标参照系（CRS）。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>Latitude and longitude</source>
  <translation>纬度和经度</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>Easting and northing</source>
  <translation>东坐标和北坐标</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>{0} seem to be swapped: x = {1}, y = {2} is outside the area of {3}, and the other way round is inside. Give the columns (X_FIELD and Y_FIELD).</source>
  <translation>{0}似乎颠倒了：x = {1}，y = {2} 位于 {3} 的适用范围之外，而互换后则在范围之内。请指定坐标列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The grid's CRS (TARGET_CRS) must be a projected one. Leave it empty to have one chosen.</source>
  <translation>网格的坐标参照系（TARGET_CRS）必须是投影坐标系。留空则自动选择。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The readings cannot be put in {0}. Check their CRS (CRS), and the grid's.</source>
  <translation>无法将读数转换到 {0}。请检查读数的坐标参照系（CRS）和网格的坐标参照系。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The readings are projected to {0}.</source>
  <translation>读数已投影到 {0}。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>x = {0}, y = {1} is outside the area of {2}</source>
  <translation>x = {0}，y = {1} 位于 {2} 的适用范围之外</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The coordinates seem to be swapped: {0}, and the other way round is inside. Give the columns (X_FIELD and Y_FIELD).</source>
  <translation>坐标似乎颠倒了：{0}，而互换后则在范围之内。请指定坐标列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The survey's middle at {0}, so the grid may be distorted or misplaced. Check the CRS.</source>
  <translation>测区中心 {0}，因此网格可能变形或错位。请检查坐标参照系。</translation></message>
<message><location filename="../core/base/geometry/projection.py"/>
  <source>The main field cannot be removed, as the survey's place on Earth is unknown. Give its CRS.</source>
  <translation>测区的地理位置未知，因此无法去除地磁正常场。请给出其坐标参照系。</translation></message>
<message><location filename="../core/base/geometry/transformation.py"/>
  <source>Places cannot be converted from the CRS '{0}' to '{1}'. Check both, or give all the inputs in one CRS.</source>
  <translation>无法将位置从坐标参照系“{0}”转换到“{1}”。请检查两者，或让所有输入使用同一坐标参照系。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>A grid needs rows and columns of real numbers, not {0} of shape {1}.</source>
  <translation>网格必须是按行列排列的实数，而不能是形状为 {1} 的 {0}。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>This DataArray's first cell is not in the north-west, as from_array takes it to be, so directions will be wrong. Use Grid.from_xarray, or pass the DataArray itself to the call.</source>
  <translation>from_array 假定第一个单元位于西北角，而此 DataArray 并非如此，因此方向会出错。请使用 Grid.from_xarray，或在调用时直接传入 DataArray。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>The largest value is {0}. Rescale the grid, or mark its gaps as NaN.</source>
  <translation>最大值为 {0}。请缩放网格的数值，或将其空白区标记为 NaN。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>A grid in {0} cannot be converted to {1}.</source>
  <translation>单位为 {0} 的网格无法换算为 {1}。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>no stated unit</source>
  <translation>（未注明）</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>The two grids are not in the same CRS. Reproject one to match the other.</source>
  <translation>两个网格的坐标参照系不同。请重投影其中一个，使二者一致。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>The two grids do not have the same cells. Resample one to match the other.</source>
  <translation>两个网格的网格单元不一致。请重采样其中一个，使二者一致。</translation></message>
<message><location filename="../core/base/grid.py"/>
  <source>An array of shape {0} does not fit a grid of shape {1}.</source>
  <translation>形状为 {0} 的数组与形状为 {1} 的网格不匹配。</translation></message>
<message><location filename="../core/base/heights.py"/>
  <source>{0} is in {1}, so it is a field. Choose the grid of the heights.</source>
  <translation>{0} 的单位为 {1}，因此它是位场数据。请选择高程网格。</translation></message>
<message><location filename="../core/base/heights.py"/>
  <source>has the unknown unit '{0}'</source>
  <translation>的单位 '{0}' 无法识别</translation></message>
<message><location filename="../core/base/heights.py"/>
  <source>is on a map in feet, but states no unit</source>
  <translation>的平面坐标以英尺为单位，但其数值未注明单位</translation></message>
<message><location filename="../core/base/heights.py"/>
  <source>{0} {1}. Its values are taken as metres: if they are feet, multiply them by {2}.</source>
  <translation>{0} {1}。其数值按米处理：若实为英尺，请将其乘以 {2}。</translation></message>
<message><location filename="../core/base/heights.py"/>
  <source>{0} is in {1}, and is converted to metres.</source>
  <translation>{0} 的单位为 {1}，已换算为米。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>gravity</source>
  <translation>重力</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>magnetic</source>
  <translation>磁法</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>reduced to the pole</source>
  <translation>化极结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>reduced to the equator</source>
  <translation>化赤结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>pseudo-gravity</source>
  <translation>磁源重力异常</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>a derivative</source>
  <translation>导数</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>a residual</source>
  <translation>剩余异常</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>a regional</source>
  <translation>区域场</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>denoised</source>
  <translation>去噪结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>filtered by wavelength or strike</source>
  <translation>按波长或走向滤波的结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>continued upward</source>
  <translation>向上延拓结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>continued downward</source>
  <translation>向下延拓结果</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>an edge map</source>
  <translation>边界识别图</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>a map of something other than the field</source>
  <translation>位场以外的其他量的图件</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>rtp: :RTP</source>
  <translation>rtp: :RTP</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>derivative: optimalderivative: ringderivative: :DERIVATIVE</source>
  <translation>derivative: optimalderivative: ringderivative: :DERIVATIVE</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>denoise:OUTPUT wiener:OUTPUT</source>
  <translation>denoise:OUTPUT wiener:OUTPUT</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>tilt: analyticsignal: horizontalgradient: agc: :TILT :ANALYTIC_SIGNAL :HORIZONTAL_GRADIENT</source>
  <translation>tilt: analyticsignal: horizontalgradient: agc: :TILT :ANALYTIC_SIGNAL :HORIZONTAL_GRADIENT</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>apparentdensity: apparentsusceptibility: basement:OUTPUT depthmap: :SPECTRUM_2D :UNCERTAINTY :ELEVATION</source>
  <translation>apparentdensity: apparentsusceptibility: basement:OUTPUT depthmap: :SPECTRUM_2D :UNCERTAINTY :ELEVATION</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Depths then count from that level and not from the sensor, so any height given must be that level's.</source>
  <translation>此时深度自延拓面而非传感器算起，因此给出的高度必须是延拓面的高度。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>This tool needs a gravity or magnetic field.</source>
  <translation>此工具需要重力场或磁场。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The result is of a higher order than usual, and noisier.</source>
  <translation>结果的阶数将高于通常情况，噪声也更大。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>It is taken as a first derivative, as gradiometer data are.</source>
  <translation>将其视为一阶导数，与梯度测量数据的处理方式相同。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>This tool expects the field itself.</source>
  <translation>此工具需要的是场本身。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Splitting it again does not move the first split.</source>
  <translation>再次分离并不会改变第一次的分界。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>That changes the shapes from which depths are read.</source>
  <translation>这会改变用于求取深度的异常形态。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Without their long waves, sources seem shallower or thinner than they are.</source>
  <translation>缺少长波长成分时，场源会显得比实际更浅或更薄。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Smoothing makes sources seem deeper, and this tool deals with noise itself.</source>
  <translation>平滑会使场源显得更深，而此工具会自行处理噪声。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Smoothing makes sources seem deeper.</source>
  <translation>平滑会使场源显得更深。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>A second pass removes signal.</source>
  <translation>再次去噪会损失有效信号。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>its file says so</source>
  <translation>其文件中有此标记</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>{0} of {1}</source>
  <translation>{1} 的{0}</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>of its history</source>
  <translation>其处理历史表明如此</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>If you meant the survey itself, choose '{0}'.</source>
  <translation>如果要用的是原始测量数据，请选择 '{0}'。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Check the input.</source>
  <translation>请检查输入。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The grid is already {0}. {1} {2}</source>
  <translation>该网格已经是{0}。{1}{2}</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>Reducing it again moves its anomalies off their sources, unless the inclination is its new one.</source>
  <translation>再次换算会使异常偏离场源，除非所给磁倾角是换算后的磁倾角。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The grid is already reduced, so the maps are made from it as it is.</source>
  <translation>该网格已做过化极类换算，因此直接用它生成图件。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The grid looks like magnetic data, because {0}, but is not reduced to the pole, so anomalies lie off their sources. Give the survey date (DATE), or the field's direction.</source>
  <translation>该网格似乎是磁法数据（因为{0}），但未做化极，因此异常会偏离场源。请给出测量日期（DATE）或地磁场方向。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>No field direction is given, so the grid is not reduced to the pole.</source>
  <translation>未给出地磁场方向，因此未对网格进行化极。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The grid looks like {0} data, because {1}, but it is taken as {2} data. The result is wrong if it is not.</source>
  <translation>该网格似乎是{0}数据（因为{1}），但现按{2}数据处理。若实际并非后者，结果将是错误的。</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>its unit is {0}</source>
  <translation>其单位为 {0}</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>its level of {0} is that of the Earth's field in {1}</source>
  <translation>其场值水平 {0} 与以 {1} 计的地球场相当</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>of its name</source>
  <translation>其名称表明如此</translation></message>
<message><location filename="../core/base/history.py"/>
  <source>The grid spans {0}, more than any gravity anomaly in mGal. Check the kind of field (FIELD).</source>
  <translation>网格的数值跨度为 {0}，超过了任何以 mGal 计的重力异常。请检查场类型（FIELD）。</translation></message>
<message><location filename="../core/base/lattice.py"/>
  <source>The grid's cells have no area. Repair its georeferencing.</source>
  <translation>网格单元的面积为零。请修复其地理配准信息。</translation></message>
<message><location filename="../core/base/lattice.py"/>
  <source>The cell size</source>
  <translation>网格间距</translation></message>
<message><location filename="../core/base/lattice.py"/>
  <source>The latitude of the grid's centre</source>
  <translation>网格中心的纬度</translation></message>
<message><location filename="../core/base/plotting.py"/>
  <source>Plotting needs the Python package matplotlib: 'pip install matplotlib'.</source>
  <translation>绘图需要 Python 包 matplotlib：'pip install matplotlib'。</translation></message>
<message><location filename="../core/base/profile.py"/>
  <source>A profile needs one distance for each value.</source>
  <translation>剖面的每个数值都需要一个对应的距离。</translation></message>
<message><location filename="../core/base/readings.py"/>
  <source>There are {0} of x and {1} of {2}. Give one of each per reading.</source>
  <translation>x 有 {0} 个，而 {2} 有 {1} 个。每个读数应各对应一个。</translation></message>
<message><location filename="../core/base/readings.py"/>
  <source>The readings' {0} must be numbers ({1}).</source>
  <translation>读数的 {0} 必须是数字（{1}）。</translation></message>
<message><location filename="../core/base/readings.py"/>
  <source>values</source>
  <translation>数值</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>ideal Schlumberger</source>
  <translation>理想对称四极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>Schlumberger</source>
  <translation>对称四极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>Wenner</source>
  <translation>温纳</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>axial dipole</source>
  <translation>轴向偶极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>equatorial dipole</source>
  <translation>赤道偶极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>perpendicular dipole</source>
  <translation>垂直偶极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>parallel dipole</source>
  <translation>平行偶极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>pole-dipole</source>
  <translation>三极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>pole-pole</source>
  <translation>二极</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>MN must be less than AB, and dipoles must not touch: their ratio must be from 0 to {0}, not {1}.</source>
  <translation>MN 必须小于 AB，且两偶极不能相接：其比值必须在 0 至 {0} 之间，而不能是 {1}。</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>Parallel dipoles at a bearing of {0} degrees measure almost nothing over a uniform earth, so they have no apparent resistivity. Keep clear of 54.7 degrees.</source>
  <translation>夹角为 {0} 度的平行偶极在均匀大地上几乎测不到信号，因此没有视电阻率。请避开 54.7 度。</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>at {0} degrees</source>
  <translation>夹角 {0} 度</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>Spacings must be from {0} to {1} m.</source>
  <translation>极距必须在 {0} 至 {1} m 之间。</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>The {0} array takes no MN/2. Clear MN2, or choose another array.</source>
  <translation>{0}装置不使用 MN/2。请清除 MN2，或选择其他装置。</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>There are {0} spacings but {1} values of MN/2.</source>
  <translation>极距有 {0} 个，而 MN/2 的值有 {1} 个。</translation></message>
<message><location filename="../core/base/resistivity/arrays.py"/>
  <source>Reading {0}: MN must be positive and fit between the current electrodes at a spacing of {1} m.</source>
  <translation>第 {0} 个读数：MN 必须为正，且在极距为 {1} m 时位于供电电极之间。</translation></message>
<message><location filename="../core/base/resistivity/earth.py"/>
  <source>A model must have from 1 to {0} layers, not {1}.</source>
  <translation>模型的层数必须在 1 至 {0} 之间，而不能是 {1}。</translation></message>
<message><location filename="../core/base/resistivity/earth.py"/>
  <source>{0} resistivities need {1} thicknesses, not {2}: the last layer has no base.</source>
  <translation>{0} 个电阻率需要 {1} 个厚度，而不是 {2} 个：末层没有底界。</translation></message>
<message><location filename="../core/base/resistivity/earth.py"/>
  <source>Layer {0}: the {1} must be from {2} to {3}, not {4}.</source>
  <translation>第 {0} 层：{1}必须在 {2} 至 {3} 之间，而不能是 {4}。</translation></message>
<message><location filename="../core/base/resistivity/sounding.py"/>
  <source>{0}: a sounding may have {1} readings, and this has {2}. If it is several soundings, add a column of their names.</source>
  <translation>{0}：一个测深点最多可有 {1} 个读数，而此点有 {2} 个。若其中包含多个测深点，请添加一列点名。</translation></message>
<message><location filename="../core/base/resistivity/sounding.py"/>
  <source>{0}: there are {1} spacings but {2} readings.</source>
  <translation>{0}：极距有 {1} 个，而读数有 {2} 个。</translation></message>
<message><location filename="../core/base/resistivity/sounding.py"/>
  <source>{0}: apparent resistivities must be from {1} to {2}.</source>
  <translation>{0}：视电阻率必须在 {1} 至 {2} 之间。</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>m, km or ft</source>
  <translation>m、km 或 ft</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>degrees</source>
  <translation>度</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>V, mV or uV</source>
  <translation>V、mV 或 uV</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>A or mA</source>
  <translation>A 或 mA</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>ohm</source>
  <translation>ohm</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>ohm m or ohm ft</source>
  <translation>ohm m 或 ohm ft</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>mGal or uGal</source>
  <translation>mGal 或 uGal</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>kg/m3 or g/cm3</source>
  <translation>kg/m3 或 g/cm3</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>kg or t</source>
  <translation>kg 或 t</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>SI or cgs</source>
  <translation>SI 或 cgs</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>fraction or %</source>
  <translation>小数或 %</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>s or ms</source>
  <translation>s 或 ms</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>inch inches</source>
  <translation>inch inches</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>mi mile miles</source>
  <translation>mi mile miles</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>rad radian radians</source>
  <translation>rad radian radians</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>gu ums2</source>
  <translation>gu ums2</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>kg kgm</source>
  <translation>kg kgm</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>t tonne tonnes</source>
  <translation>t tonne tonnes</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>am2 am</source>
  <translation>am2 am</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>pct percent pc</source>
  <translation>pct percent pc</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>s sec seconds</source>
  <translation>s sec seconds</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>ms msec</source>
  <translation>ms msec</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>min minutes</source>
  <translation>min minutes</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>{0} has the unit '{1}', which is not a known {2}. {3}</source>
  <translation>{0} 的单位为 '{1}'，不是可识别的{2}单位。{3}</translation></message>
<message><location filename="../core/base/units.py"/>
  <source>Use {0}.</source>
  <translation>请使用 {0}。</translation></message>
<message><location filename="../core/base/wording.py"/>
  <source>{0} km</source>
  <translation>{0} km</translation></message>
<message><location filename="../core/bodies/areas.py"/>
  <source>The bodies have no CRS, so x and y are taken as metres. Give a CRS to place the grid.</source>
  <translation>地质体没有坐标参照系，因此 x 和 y 按米处理。请给出坐标参照系，以确定网格的位置。</translation></message>
<message><location filename="../core/bodies/areas.py"/>
  <source>A new grid of {0} by {1} cells.</source>
  <translation>新建网格，共 {0} × {1} 个单元。</translation></message>
<message><location filename="../core/bodies/areas.py"/>
  <source>The area to fit (EXTENT) lies outside the grid. Check its CRS.</source>
  <translation>拟合区域（EXTENT）位于网格之外。请检查其坐标参照系。</translation></message>
<message><location filename="../core/bodies/areas.py"/>
  <source>The extent has no area. Give it as xmin,xmax,ymin,ymax.</source>
  <translation>范围的面积为零。请按 xmin,xmax,ymin,ymax 的形式给出。</translation></message>
<message><location filename="../core/bodies/areas.py"/>
  <source>Cell size used</source>
  <translation>所用网格间距</translation></message>
<message><location filename="../core/bodies/blocks.py"/>
  <source>The filter amplifies this grid beyond the range of numbers. Use a gentler filter.</source>
  <translation>滤波器对此网格的放大超出了数值范围。请使用更温和的滤波器。</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>The field</source>
  <translation>场</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>The field is gravity, so the inclination, declination and date are not used.</source>
  <translation>场类型为重力，因此不使用磁倾角、磁偏角和日期。</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>{0} data, because {1}</source>
  <translation>{0}数据，因为{1}</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>magnetic data, because the field's direction is given</source>
  <translation>磁法数据，因为给出了地磁场方向</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>gravity in mGal, since nothing says otherwise</source>
  <translation>以 mGal 计的重力数据，因为没有其他依据</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>The grid is already reduced to the pole, so the field is taken as vertical.</source>
  <translation>该网格已化极，因此地磁场按垂直方向处理。</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>The field's direction is the one that the grid's history records.</source>
  <translation>地磁场方向取网格处理历史中记录的方向。</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>{0} Check the kind of field (FIELD).</source>
  <translation>{0}请检查场类型（FIELD）。</translation></message>
<message><location filename="../core/bodies/field_choice.py"/>
  <source>Field</source>
  <translation>场类型</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>The grid is an adaptive residual, whose anomalies are whole, so no saved filter is applied. The misfit's long waves count for little, since the regional under an anomaly is only interpolated.</source>
  <translation>该网格是自适应分离得到的剩余异常，异常保持完整，因此不应用已保存的滤波器。异常下方的区域场只是内插得到的，所以拟合差的长波成分权重很小。</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>The grid is said to be filtered already. Give the saved filter (FILTER) too.</source>
  <translation>已指明该网格经过了滤波。请同时给出已保存的滤波器（FILTER）。</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>The grid is a result of fieldsift:{0}. Give that run's saved filter (FILTER), or the depths and sizes will be wrong.</source>
  <translation>该网格是 fieldsift:{0} 的结果。请给出那次运行保存的滤波器（FILTER），否则深度和大小将是错误的。</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>The grid is a result of fieldsift:{0}, but not of the run that saved this filter, so it is filtered again. If the filter is the same, say that the grid has been through it (FILTERED).</source>
  <translation>该网格是 fieldsift:{0} 的结果，但并非来自保存此滤波器的那次运行，因此将再次滤波。若滤波器相同，请指明网格已经过该滤波器（FILTERED）。</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>only the model is filtered</source>
  <translation>仅对模型滤波</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>the grid and the model are both filtered</source>
  <translation>对网格和模型都滤波</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>Filtered</source>
  <translation>滤波结果</translation></message>
<message><location filename="../core/bodies/filter_choice.py"/>
  <source>Complement</source>
  <translation>取滤除部分</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>It stands for the field of sources round the area, so its own numbers mean little.</source>
  <translation>它代表区域周围场源的场，因此其自身的参数意义不大。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>Size and {0} cannot be told apart, so only their product, the {1}, is determined.</source>
  <translation>大小与{0}无法区分，因此只能确定二者的乘积，即{1}。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>{0} The radius follows from the starting {1}.</source>
  <translation>{0}半径由初始{1}推算得到。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>{0} To stay below the survey it needs a {1} contrast of at least {2} {3}.</source>
  <translation>{0}要使其位于观测面以下，{1}差至少需为 {2} {3}。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>It stopped at a limit, so these are not determined: {0}.</source>
  <translation>拟合停在了取值界限上，因此以下参数未能确定：{0}。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>Its anomaly is nearly that of body {0}, and the two trade off.</source>
  <translation>其异常与地质体 {0} 的异常几乎相同，二者可相互补偿。</translation></message>
<message><location filename="../core/bodies/findings.py"/>
  <source>Its strength, size times contrast, is uncertain by more than half.</source>
  <translation>其强度（大小与物性差的乘积）的不确定度超过一半。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The depth</source>
  <translation>深度</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The grid is so large that it was fitted in blocks of {0} by {1} cells, too coarse for the shallowest body. Fit a smaller area (EXTENT).</source>
  <translation>网格太大，因此按 {0} × {1} 个单元分块拟合，这对最浅的地质体而言过于粗糙。请缩小拟合区域（EXTENT）。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The number of bodies to fit</source>
  <translation>要拟合的地质体个数</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The degree of the background</source>
  <translation>背景场的次数</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The area to fit has {0} measured cells, too few or too narrow for {1} {2}. Fit a larger area or fewer bodies.</source>
  <translation>拟合区域内有 {0} 个实测单元，对 {1} 个{2}而言数量太少或范围太窄。请扩大拟合区域或减少地质体个数。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>body</source>
  <translation>地质体</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>bodies</source>
  <translation>地质体</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The grid has no anomaly to fit: it is nothing but a level or a smooth trend.</source>
  <translation>网格中没有可拟合的异常：只有常数背景或平缓的趋势。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The least depth, {0} m, must be less than the greatest, {1} m.</source>
  <translation>最小深度 {0} m 必须小于最大深度 {1} m。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The starting body {0} lies far outside the area to fit. Check its coordinates and CRS.</source>
  <translation>初始地质体 {0} 远在拟合区域之外。请检查其坐标和坐标参照系。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>Body {0}: {1}</source>
  <translation>地质体 {0}：{1}</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The fit was still improving when it stopped. Start another from these bodies.</source>
  <translation>拟合停止时仍在改善。请以这些地质体为初始模型再拟合一次。</translation></message>
<message><location filename="../core/bodies/fitting.py"/>
  <source>The bodies explain only {0} of the variance. Check the kind of field, or try a smaller area, another shape or more bodies.</source>
  <translation>这些地质体仅能解释 {0} 的方差。请检查场类型，或尝试缩小区域、改用其他形状或增加地质体。</translation></message>
<message><location filename="../core/bodies/forward.py"/>
  <source>These bodies reach above the survey, where their field is not true: {0}.</source>
  <translation>以下地质体高出观测面，该处算得的场不正确：{0}。</translation></message>
<message><location filename="../core/bodies/forward.py"/>
  <source>Every body lies far outside the grid. Check that x and y are in the grid's CRS.</source>
  <translation>所有地质体都远在网格之外。请检查 x 和 y 是否采用网格的坐标参照系。</translation></message>
<message><location filename="../core/bodies/forward.py"/>
  <source>The noise</source>
  <translation>噪声</translation></message>
<message><location filename="../core/cleaning/damage/coverage.py"/>
  <source>The grid has data only along lines or at stations, about {0} apart, so most of what is filtered is prediction. Its spectrum, and any split or cut-off taken from it, cannot be trusted. Grid the lines first, with the tool gridpoints.</source>
  <translation>该网格仅在测线或测点上有数据，间距约为 {0}，因此参与滤波的大部分是预测值。其频谱以及由此得到的分界波长或截止波长都不可信。请先用工具 gridpoints 对测线进行网格化。</translation></message>
<message><location filename="../core/cleaning/damage/fill.py"/>
  <source>The cells round the gaps reach {0}, far beyond all the others. A dummy such as {1} seems to have been blended into them by resampling, so they are taken as gaps ({2} in all). Mark the dummy as nodata before resampling, or switch CHECK off if these values were measured.</source>
  <translation>空白区周围的单元值达到 {0}，远超其他所有单元。似乎是 {1} 之类的哑值在重采样时混入其中，因此将它们视为空白区（共 {2} 个）。请在重采样之前将哑值标记为无效值；若这些值确为实测，请关闭 CHECK。</translation></message>
<message><location filename="../core/cleaning/damage/fill.py"/>
  <source>The value {0} fills {1} cells ({2} % of the grid) and does not join the data beside it, so those cells are taken as gaps. Mark that value as nodata, or switch CHECK off if it was measured.</source>
  <translation>值 {0} 占据了 {1} 个单元（网格的 {2} %），且与相邻数据不连续，因此将这些单元视为空白区。请将该值标记为无效值；若确为实测，请关闭 CHECK。</translation></message>
<message><location filename="../core/cleaning/damage/outliers.py"/>
  <source>{0} at ({1}, {2})</source>
  <translation>{0}，位于 ({1}, {2})</translation></message>
<message><location filename="../core/cleaning/damage/outliers.py"/>
  <source>1 spike</source>
  <translation>1 个尖峰</translation></message>
<message><location filename="../core/cleaning/damage/outliers.py"/>
  <source>{0} spikes</source>
  <translation>{0} 个尖峰</translation></message>
<message><location filename="../core/cleaning/damage/outliers.py"/>
  <source>and smaller ones</source>
  <translation>以及其他较小的尖峰</translation></message>
<message><location filename="../core/cleaning/damage/outliers.py"/>
  <source>The grid has {0}: {1}{2}. Spikes are kept out of the spectrum, but stay in the result. Remove them first with the tool despike.</source>
  <translation>网格中有 {0}：{1}{2}。尖峰不参与频谱计算，但仍留在结果中。请先用工具 despike 将其去除。</translation></message>
<message><location filename="../core/cleaning/damage/resampling.py"/>
  <source>The grid is oversampled: it was resampled from cells of about {0} by {1}, and holds nothing finer. Spectra are measured on those cells. Derivatives will show the resampling, so use the original grid if you have it.</source>
  <translation>该网格存在过采样：它由约 {0} × {1} 的网格单元重采样而来，不含更精细的信息。频谱按原来的网格单元计算。导数会显露重采样的痕迹，因此如有原始网格，请使用原始网格。</translation></message>
<message><location filename="../core/cleaning/damage/rounding.py"/>
  <source>The grid's values are rounded to steps of {0}, so most of it is level terraces. Derivatives will draw their edges as if they were contacts. Use a copy with more digits, or run the tool denoise first.</source>
  <translation>网格的数值按 {0} 的步长做了舍入，因此大部分区域呈水平台阶状。导数会把台阶的边缘显示得如同接触带。请使用有效位数更多的数据，或先运行工具 denoise 去噪。</translation></message>
<message><location filename="../core/cleaning/damage/seams.py"/>
  <source>If the step runs round small patches, remove those with the tool despike and a larger WIDTH.</source>
  <translation>若台阶环绕着小块区域，请用工具 despike 并加大 WIDTH 将这些小块去除。</translation></message>
<message><location filename="../core/cleaning/damage/seams.py"/>
  <source>The grid has a step of about {0} from one cell to the next, {1}, as where two surveys of a mosaic meet. It is kept out of the spectrum, but stays in the result. Level the surveys to each other first.</source>
  <translation>网格的相邻单元之间存在约 {0} 的台阶（{1}），类似于拼接图中两个测区的接边处。它不参与频谱计算，但仍留在结果中。请先将各测区相互调平。</translation></message>
<message><location filename="../core/cleaning/damage/seams.py"/>
  <source>along a line that crosses the rows and columns</source>
  <translation>沿一条与行、列斜交的线</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>The largest stripe</source>
  <translation>最大条带幅值</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>Twice the line spacing</source>
  <translation>两倍线距</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>The grid shows no regular spacing of lines along {0} degrees, so they are taken to be five cells apart, {1}. Give LINE_SPACING if you know it.</source>
  <translation>网格沿 {0} 度方向未显示出规则的线距，因此取线距为五个网格间距，即 {1}。如已知线距，请给出 LINE_SPACING。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>Straight features run at {0} degrees, but are not regularly spaced, as lines are.</source>
  <translation>存在沿 {0} 度方向的直线状特征，但不像测线那样等间距分布。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>No flight-line stripes were found, so nothing was removed.{0} If you know the lines' direction, give it as AZIMUTH.</source>
  <translation>未发现测线条带，因此未去除任何成分。{0}如已知测线方向，请通过 AZIMUTH 给出。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>Stripes run at {0} degrees. Check that this is the direction of the lines.</source>
  <translation>条带沿 {0} 度方向延伸。请核实这是否为测线方向。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>The lines run at {0} degrees, {1} apart, but no level errors show along them. Check the map of what was removed, which may be mostly geology.</source>
  <translation>测线方向为 {0} 度，线距为 {1}，但沿测线未见水平误差。请检查被去除部分的图，其中可能主要是地质信息。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>Stripes run at {0} degrees, and repeat every {1}.</source>
  <translation>条带沿 {0} 度方向延伸，每隔 {1} 重复一次。</translation></message>
<message><location filename="../core/cleaning/decorrugation.py"/>
  <source>What was removed is far stronger in some places than in the rest, so anomalies have probably leaked into it. Give the largest true stripe as LIMIT; about {0} would suit this grid.</source>
  <translation>被去除的部分在某些地方远强于别处，很可能混入了异常。请通过 LIMIT 给出真实条带的最大幅值；对此网格取 {0} 左右较合适。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid shows no flight-line stripes, spikes or marks of gridding.</source>
  <translation>网格中未见测线条带、尖峰或网格化痕迹。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has flight-line stripes along {0} degrees, from lines {1} apart. They are not random noise: remove them first with the tool decorrugate.</source>
  <translation>网格中有沿 {0} 度方向的测线条带，线距为 {1}。它们不是随机噪声：请先用工具 decorrugate 将其去除。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>{0}{1} spike{2}</source>
  <translation>{0}{1} 个尖峰{2}</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>at least</source>
  <translation>至少</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has {0}, up to {1} high. A filter only spreads a spike out: remove spikes first with the tool despike.</source>
  <translation>网格中有 {0}，幅值最高达 {1}。滤波只会使尖峰扩散：请先用工具 despike 去除尖峰。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has stripes along {0} degrees, with no regular spacing. If the survey's lines run that way, the tool decorrugate removes them.</source>
  <translation>网格中有沿 {0} 度方向的条带，间距不规则。若测线也沿此方向，可用工具 decorrugate 去除。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has marks of gridding: it is rough along flight lines at {0} degrees, {1} apart, and smooth between them. The tool decorrugate removes those that run along the lines, and a low-pass at {2} with the tool butterworth removes all.</source>
  <translation>网格中有网格化痕迹：沿方位 {0} 度、线距 {1} 的飞行测线较粗糙，测线之间则较平滑。工具 decorrugate 可去除沿测线方向的痕迹；用工具 butterworth 以 {2} 作低通滤波则可全部去除。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has marks of gridding: its roughness repeats every {0} both ways, as interpolation from coarser cells or a lattice of stations leaves it. A low-pass at {1} with the tool butterworth removes them.</source>
  <translation>网格中有网格化痕迹：粗糙度在两个方向上每隔 {0} 重复一次，这常见于由较粗网格或规则测网插值的结果。用工具 butterworth 以 {1} 作低通滤波即可去除。</translation></message>
<message><location filename="../core/cleaning/diagnosis.py"/>
  <source>The grid has streaks exactly along its cells, at {0} degrees, with no regular spacing. Unless the geology runs so, they are marks of gridding, which the tool decorrugate removes if given that AZIMUTH.</source>
  <translation>网格中有恰好沿行列方向（{0} 度）的条纹，间距不规则。除非地质走向本就如此，否则即为网格化痕迹；将 AZIMUTH 设为该方位角，即可用工具 decorrugate 去除。</translation></message>
<message><location filename="../core/cleaning/dummies.py"/>
  <source>The value {0} in {1} lies far from all others, so it is taken to mark gaps ({2} in all).</source>
  <translation>{1} 中的值 {0} 与其余各值相差悬殊，故视为空白区标记（共 {2} 个）。</translation></message>
<message><location filename="../core/cleaning/preparation.py"/>
  <source>A grid is needed, not {0}. Use Grid.from_array(values, cell_size), import_grid(path) or an xarray DataArray.</source>
  <translation>需要网格，而不是 {0}。请使用 Grid.from_array(values, cell_size)、import_grid(path) 或 xarray DataArray。</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>The threshold</source>
  <translation>阈值</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>The width of a spike, in cells,</source>
  <translation>尖峰宽度（网格单元数）</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>The width of a spike must be a whole number of cells, not {0}.</source>
  <translation>尖峰宽度必须是整数个网格单元，不能是 {0}。</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>The grid is too small to tell spikes in. It needs {0} cells each way.</source>
  <translation>网格太小，无法识别尖峰。每个方向至少需要 {0} 个网格单元。</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>The grid is empty: every cell is nodata.</source>
  <translation>网格为空：所有网格单元都是无效值。</translation></message>
<message><location filename="../core/cleaning/spikes/removal.py"/>
  <source>{0} % of the cells were replaced, which is more than isolated spikes would explain. Look at what was removed, and raise THRESHOLD if it shows geology.</source>
  <translation>有 {0} % 的网格单元被替换，已非孤立尖峰所能解释。请查看被去除的部分，若其中有地质信息，请提高 THRESHOLD。</translation></message>
<message><location filename="../core/cleaning/stripes/search.py"/>
  <source>stripes at a regular spacing</source>
  <translation>间距规则的条带</translation></message>
<message><location filename="../core/cleaning/stripes/search.py"/>
  <source>stripes side by side all over the survey, with no exact spacing</source>
  <translation>遍布测区、相互并列但间距不固定的条带</translation></message>
<message><location filename="../core/cleaning/stripes/search.py"/>
  <source>only roughness at a regular spacing, with no level errors to be seen</source>
  <translation>仅有间距规则的粗糙起伏，未见测线水平误差</translation></message>
<message><location filename="../core/depths/basement/anchors.py"/>
  <source>Give only one of a mean depth, known depths and a base level: each fixes the same thing.</source>
  <translation>平均深度、已知深度和背景值只能给定其一：三者约束的是同一个量。</translation></message>
<message><location filename="../core/depths/basement/anchors.py"/>
  <source>The mean depth (m)</source>
  <translation>平均深度（m）</translation></message>
<message><location filename="../core/depths/basement/anchors.py"/>
  <source>A mean depth of {0} m is more than the survey's length of {1} m, so the survey cannot show that interface. Give the depth in metres.</source>
  <translation>平均深度 {0} m 大于测区长度 {1} m，该测区无法反映这一界面。请以米为单位给出深度。</translation></message>
<message><location filename="../core/depths/basement/anchors.py"/>
  <source>The base level (mGal)</source>
  <translation>背景值（mGal）</translation></message>
<message><location filename="../core/depths/basement/anchors.py"/>
  <source>With no depth to tie to, the shallowest basement is taken to be at the ground.</source>
  <translation>没有约束深度，故假定基底最浅处位于地表。</translation></message>
<message><location filename="../core/depths/basement/fill.py"/>
  <source>The density contrast must be from {0} to {1} kg/m3 in size, not {2}. Sediments that are 0.4 g/cm3 lighter than their basement have -400.</source>
  <translation>密度差的绝对值必须在 {0} 至 {1} kg/m3 之间，不能是 {2}。沉积层密度比基底低 0.4 g/cm3 时，应填 -400。</translation></message>
<message><location filename="../core/depths/basement/fill.py"/>
  <source>The depth at which the contrast halves</source>
  <translation>密度差减半的深度</translation></message>
<message><location filename="../core/depths/basement/fill.py"/>
  <source>The height of the survey</source>
  <translation>观测高度</translation></message>
<message><location filename="../core/depths/basement/fill.py"/>
  <source>A positive contrast (CONTRAST) makes the fill denser than its basement, and deepest under the gravity highs. For a basin of lighter sediments, give {0} kg/m3.</source>
  <translation>密度差（CONTRAST）为正，表示充填物密度大于基底，且在重力高处最深。对于低密度沉积盆地，请填 {0} kg/m3。</translation></message>
<message><location filename="../core/depths/basement/inversion.py"/>
  <source>The grid's spectrum is that of noise alone, so it shows no interface. Check the file and band.</source>
  <translation>网格的频谱呈纯噪声特征，反映不出界面。请检查文件和波段。</translation></message>
<message><location filename="../core/depths/basement/inversion.py"/>
  <source>The grid's cells are sheared, and the columns must be rectangles. Warp the grid first.</source>
  <translation>网格单元存在剪切变形，而柱体截面必须为矩形。请先对网格作重投影。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>Give a stronger contrast or a smaller depth to tie to, or first take out the regional field and any anomaly of the basement's own.</source>
  <translation>请增大密度差的绝对值或减小约束深度，或先去除区域场及基底自身引起的异常。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>A contrast of {0} kg/m3 needs gravity {1} the base level, and the grid has none. Check the base level and the contrast's sign.</source>
  <translation>密度差为 {0} kg/m3 时，需要有{1}背景值的重力值，而网格中没有。请检查背景值和密度差的符号。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>below</source>
  <translation>低于</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>above</source>
  <translation>高于</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The inversion would diverge: the anomaly reaches {0} mGal, but a contrast that fades so fast gives at most {1} mGal however deep the basin. Give a stronger or slower fading contrast.</source>
  <translation>反演将会发散：异常达 {0} mGal，而密度差衰减如此之快，无论盆地多深，至多只能产生 {1} mGal。请给定绝对值更大或衰减更慢的密度差。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The inversion would have diverged: these settings put the interface {0} m or more below a survey that is {1} m long. Check the contrast, the survey's height and the base level.</source>
  <translation>反演将会发散：按这些设置，界面深度将达 {0} m 或更深，而测区长度仅 {1} m。请检查密度差、观测高度和背景值。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The inversion diverged: the interface sank past {0} m, where the survey no longer feels it. The anomaly is too strong for its width. {1}</source>
  <translation>反演发散：界面下沉到 {0} m 以下，观测数据对其已不敏感。相对于其宽度，该异常过强。{1}</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>Over {0} of the survey the interface would stand up to {1} m above the ground. Give a greater depth to tie to, or a stronger contrast, or first take out the regional field.</source>
  <translation>在测区 {0} 的范围内，界面将高出地面，最多达 {1} m。请增大约束深度或密度差的绝对值，或先去除区域场。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The anomalies are too sharp for so deep a source. {0}</source>
  <translation>异常过于尖锐，不可能由如此深的场源引起。{0}</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The inversion diverged: the best interface leaves {0} mGal unexplained, against {1} mGal of noise. {2}</source>
  <translation>反演发散：最佳界面仍有 {0} mGal 未能拟合，而噪声为 {1} mGal。{2}</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>{0} The depth there is given as 0.</source>
  <translation>{0}该处深度记为 0。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The interface leaves {0} mGal unexplained, where {1} mGal is allowed for noise. Where the misfit is large, the contrast is too weak or there are other sources.</source>
  <translation>该界面仍有 {0} mGal 未能拟合，而容许的噪声为 {1} mGal。拟合差大的地方，或是密度差过小，或是存在其他场源。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The relief is hardly greater than its uncertainty: the data say little of the interface's shape.</source>
  <translation>界面起伏与其不确定度相差无几：数据难以反映界面的形态。</translation></message>
<message><location filename="../core/depths/basement/verdict.py"/>
  <source>The grid is so large that it was inverted in blocks of {0} by {1} cells, which miss its finest anomalies. Clip it to see those.</source>
  <translation>网格过大，故按每块 {0} × {1} 个网格单元合并后反演，最细小的异常因此丢失。若要查看这些异常，请裁剪网格。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The grid of heights (HEIGHT_GRID)</source>
  <translation>高度网格（HEIGHT_GRID）</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The flight height must be a number of metres or a grid of them, not {0}.</source>
  <translation>飞行高度必须是以米为单位的数值或网格，不能是 {0}。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The clearance must be the sensor's height above the ground in metres, not {0}.</source>
  <translation>离地高度必须是传感器高出地面的米数，不能是 {0}。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The DEM must be a grid of the ground's elevations, not {0}.</source>
  <translation>DEM 必须是地面高程网格，不能是 {0}。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>With a DEM, give either the sensor's clearance (CLEARANCE), which is 0 for a survey on the ground, or its flight height (HEIGHT), but not both.</source>
  <translation>使用 DEM 时，请给定传感器的离地高度（CLEARANCE，地面测量为 0）或飞行高度（HEIGHT），但不能同时给定。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The DEM</source>
  <translation>DEM</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The flight height (HEIGHT) puts the sensor below the DEM. It is an elevation: give a height above the ground as the clearance (CLEARANCE).</source>
  <translation>按此飞行高度（HEIGHT），传感器将低于 DEM。该参数是高程；距地面的高度请填入离地高度（CLEARANCE）。</translation></message>
<message><location filename="../core/depths/datum.py"/>
  <source>The grid of heights does not cover {0} of the {1} {2}, so what needs a height is left empty there. Check its extent and its CRS.</source>
  <translation>高度网格未覆盖 {1} 个{2}中的 {0} 个，这些位置上需要高度的结果均留空。请检查其范围和坐标参照系。</translation></message>
<message><location filename="../core/depths/imaging/search.py"/>
  <source>The structural index of an edge</source>
  <translation>边缘的构造指数</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>Known depths must be rows of x, y, depth and perhaps its deviation, not an array of shape {0}.</source>
  <translation>已知深度的每一行必须是 x、y、深度及可选的标准差，不能是形状为 {0} 的数组。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>A known depth is {0} m. Give depths below the ground, not elevations.</source>
  <translation>有一个已知深度为 {0} m。请给出地面以下的深度，而不是高程。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>The deviation of a known depth is {0} m. It cannot be negative.</source>
  <translation>有一个已知深度的标准差为 {0} m。标准差不能为负。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>Each known depth (m)</source>
  <translation>各已知深度（m）</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>No known depth lies on a measured cell of the grid. Check their coordinates and CRS.</source>
  <translation>没有任何已知深度落在有实测值的网格单元上。请检查其坐标和坐标参照系。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>{0} of {1} known depths are empty or off the grid, and are not used.</source>
  <translation>{1} 个已知深度中有 {0} 个为空或位于网格之外，未予使用。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>known depths</source>
  <translation>个已知深度</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>metres, when each known depth is left out</source>
  <translation>米，逐一留出各已知深度所得</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>{0} of the {1} known depths are far from what the field and the others predict. The worst, at {2}, {3}, is {4} m where {5} m is expected. Check them: the map is drawn towards each.</source>
  <translation>{1} 个已知深度中，有 {0} 个与根据场值及其余已知深度所作的预测相差很大。偏差最大的位于 {2}, {3}，深度为 {4} m，而预测为 {5} m。请核查：深度图会向每个已知深度靠拢。</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>Points used</source>
  <translation>所用点数</translation></message>
<message><location filename="../core/depths/known.py"/>
  <source>Validation rms</source>
  <translation>验证均方根误差</translation></message>
<message><location filename="../core/depths/scales/search.py"/>
  <source>The structural index</source>
  <translation>构造指数</translation></message>
<message><location filename="../core/depths/scales/search.py"/>
  <source>The largest error, as a share of the depth,</source>
  <translation>最大误差（占深度的比例）</translation></message>
<message><location filename="../core/depths/scales/search.py"/>
  <source>The shape must be one of {0}, or a structural index, not {1}.</source>
  <translation>形状必须是 {0} 之一或一个构造指数，不能是 {1}。</translation></message>
<message><location filename="../core/depths/scales/solutions.py"/>
  <source>These depths are rough, typically within {0} %: the anomalies overlap or are noisy, or the bodies have no simple shape. For the depth of a cover, the depth map is surer.</source>
  <translation>这些深度较粗略，误差一般在 {0} % 以内：异常相互叠加或噪声较大，或地质体形状不规则。若要求覆盖层厚度，深度图更可靠。</translation></message>
<message><location filename="../core/depths/scales/solutions.py"/>
  <source>The data contradict the structural index of {0} at {1} of the {2} points, whose depths are then wrong by more than is stated. See the column index_fit.</source>
  <translation>{2} 个点中有 {1} 个点的数据与构造指数 {0} 不符，其深度误差会大于所给出的值。请查看 index_fit 列。</translation></message>
<message><location filename="../core/depths/scales/solutions.py"/>
  <source>{0} of the {1} points lie clearly above the ground. They may be buildings or noise, or the clearance may be too great.</source>
  <translation>{1} 个点中有 {0} 个明显位于地面以上。它们可能是建筑物或噪声，也可能是离地高度设得过大。</translation></message>
<message><location filename="../core/depths/scales/solutions.py"/>
  <source>Most depths are under {0} cells ({1} m), so they may tell of the gridding more than of the ground.</source>
  <translation>多数深度小于 {0} 个网格间距（{1} m），反映的可能主要是网格化效应，而非地下情况。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>No window of {0} m gives a depth: the spectra are flat like noise, or do not fall as those of buried sources do, or hold too few wavelengths. Use the field itself, not a filtered copy, and a larger window if there is room.</source>
  <translation>{0} m 的窗口均未能给出深度：频谱或像噪声一样平坦，或不像地下场源的频谱那样衰减，或包含的波长太少。请使用未经滤波的原始场，并在范围允许时增大窗口。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>The spectra of {0} of {1} windows do not fix a top.</source>
  <translation>{1} 个窗口中有 {0} 个的频谱无法确定顶面深度。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>A window of {0} m takes in the whole survey's width, so the spectrum cannot show the top vary across it. Give a smaller window (WINDOW) or a shorter wavelength (SHORTEST) to see more.</source>
  <translation>{0} m 的窗口已覆盖测区的整个宽度，频谱无法反映顶面沿该方向的变化。若要看到更多细节，请减小窗口（WINDOW）或最短波长（SHORTEST）。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>The top cannot be told from the survey's own level. Either the sources reach the ground, or the cells are too large to show their depth, or the short waves were made by the gridding.</source>
  <translation>顶面与观测面无法区分。可能是场源出露地表，或网格间距过大而反映不出其深度，或短波成分是网格化造成的。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>The fractal exponent is {0}, where the crust's is usually 2 to 4. Check the kind of field. A grid that has been smoothed or has lost its regional field gives wrong depths.</source>
  <translation>分形指数为 {0}，而地壳通常为 2 至 4。请检查场的类型。经过平滑或已去除区域场的网格会给出错误的深度。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>The spectra stray by {0} from those of one layer, so the sources probably lie at several depths. Each top is then a blend that leans to the shallowest.</source>
  <translation>频谱与单层模型的频谱偏离 {0}，场源可能分布在多个深度。此时各顶面深度都是综合结果，且偏向最浅的场源。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>No base is given: a window of {0} km is too small to see it. A window must be about 30 times as wide as the base is deep, so this one could show a base down to about {1} km.</source>
  <translation>未给出底面：{0} km 的窗口太小，反映不出底面。窗口宽度须约为底面深度的 30 倍，因此该窗口最深只能反映约 {1} km 的底面。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>In {0} of {1} windows, {2} km is too small to see the base. They are left blank, so the map shows only the shallower bases.</source>
  <translation>{1} 个窗口中，有 {0} 个因 {2} km 的尺寸太小而反映不出底面。这些窗口已留空，因此图中只显示较浅的底面。</translation></message>
<message><location filename="../core/depths/spectral/maps.py"/>
  <source>A base at {0} m is too shallow for a Curie depth in most crust. It may be the base of a magnetic unit, or the mark of a regional field that was removed.</source>
  <translation>底面深度为 {0} m，对多数地壳而言，作为居里面深度过浅。它可能是某个磁性层的底面，也可能是去除区域场所致。</translation></message>
<message><location filename="../core/depths/spectral/survey.py"/>
  <source>The survey has no room for a window of {0} by {1} cells that is {2} measured, and a smaller one has too few wavelengths to give a depth. Use a larger or more complete grid.</source>
  <translation>测区内容纳不下大小为 {0} × {1} 个网格单元、实测覆盖率达 {2} 的窗口，而更小的窗口所含波长太少，无法给出深度。请使用更大或更完整的网格。</translation></message>
<message><location filename="../core/depths/spectral/survey.py"/>
  <source>The window must be from {0} m, to hold enough wavelengths, to the grid's shorter side, {1} m. It is {2} m. Leave it empty to have it chosen.</source>
  <translation>窗口必须不小于 {0} m（以包含足够的波长），且不大于网格的短边 {1} m。当前为 {2} m。留空则自动选择。</translation></message>
<message><location filename="../core/depths/spectral/survey.py"/>
  <source>The shortest wavelength (m)</source>
  <translation>最短波长（m）</translation></message>
<message><location filename="../core/depths/spectral/survey.py"/>
  <source>No window of {0} m is {1} measured. Choose a smaller one.</source>
  <translation>{0} m 的窗口中，没有一个的实测覆盖率达到 {1}。请选择更小的窗口。</translation></message>
<message><location filename="../core/depths/worms/tracing.py"/>
  <source>Give from 1 to {0} heights, not {1}; or none, to have them chosen.</source>
  <translation>请给定 1 至 {0} 个高度，而不是 {1} 个；留空则自动选择。</translation></message>
<message><location filename="../core/depths/worms/tracing.py"/>
  <source>Each height, in metres, for a survey of this breadth</source>
  <translation>对于此宽度的测区，各高度（米）</translation></message>
<message><location filename="../core/design/comparison.py"/>
  <source>Strakhov</source>
  <translation>Strakhov</translation></message>
<message><location filename="../core/design/comparison.py"/>
  <source>Hanning</source>
  <translation>汉宁</translation></message>
<message><location filename="../core/design/comparison.py"/>
  <source>Bhattacharyya and Fuller</source>
  <translation>Bhattacharyya–Fuller</translation></message>
<message><location filename="../core/design/comparison.py"/>
  <source>Optimal (Wiener)</source>
  <translation>最佳滤波（维纳）</translation></message>
<message><location filename="../core/design/cutoffs.py"/>
  <source>{0} must be at least {1} m, two cells, which is the Nyquist wavelength; not {2}.</source>
  <translation>{0}不得小于 {1} m（两个网格间距，即奈奎斯特波长），不能是 {2}。</translation></message>
<message><location filename="../core/design/cutoffs.py"/>
  <source>SECOND_WAVELENGTH is used only by a band-pass or band-reject filter.</source>
  <translation>SECOND_WAVELENGTH 仅用于带通或带阻滤波器。</translation></message>
<message><location filename="../core/design/cutoffs.py"/>
  <source>{0} Or give the cut-off wavelength.</source>
  <translation>{0}也可给定截止波长。</translation></message>
<message><location filename="../core/design/cutoffs.py"/>
  <source>The cut-off wavelength</source>
  <translation>截止波长</translation></message>
<message><location filename="../core/design/cutoffs.py"/>
  <source>Noise takes over at {0} m, which leaves no band below {1} m. Give the band's other end (SECOND_WAVELENGTH).</source>
  <translation>噪声自 {0} m 起占主导，因此 {1} m 以下没有可用频段。请给定频段的另一端（SECOND_WAVELENGTH）。</translation></message>
<message><location filename="../core/design/doubts.py"/>
  <source>The spectrum shows no true break between regional and local, so the split is a convention. Move it if the geology calls for it.</source>
  <translation>频谱在区域场与局部场之间没有真正的拐点，因此分界只是人为约定。可根据地质情况调整。</translation></message>
<message><location filename="../core/design/doubts.py"/>
  <source>The spectrum is flat, like that of pure noise. Check the grid and the band.</source>
  <translation>频谱平坦，与纯噪声相似。请检查网格和波段。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The ripple (%)</source>
  <translation>波纹（%）</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The length must be an odd number of taps from 3 to {0}, not {1}.</source>
  <translation>长度（滤波系数个数）必须是 3 至 {0} 之间的奇数，不能是 {1}。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The spacing</source>
  <translation>间距</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>{0} must be from {1} to {2} m, not {3}. Samples {4} m apart hold no wavelength under {5} m, the Nyquist limit.</source>
  <translation>{0}必须在 {1} 至 {2} m 之间，不能是 {3}。采样间距为 {4} m 的数据不含短于 {5} m（奈奎斯特极限）的波长。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>A band-pass needs two different cut-off wavelengths.</source>
  <translation>带通滤波需要两个不同的截止波长。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The band's second wavelength</source>
  <translation>频段的第二个波长</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>With {0} taps the gain is one half at {1} m, not at {2} m. Lengthen the filter, or leave its length empty.</source>
  <translation>使用 {0} 个滤波系数时，半增益点位于 {1} m，而不是 {2} m。请加长滤波器，或将长度留空。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The ripple is {0} %. Lengthen the filter or widen its transition to lower it.</source>
  <translation>波纹为 {0} %。加长滤波器或加宽过渡带可使其减小。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The gain in the middle of the band is only {0}. Lengthen the filter or widen the band.</source>
  <translation>频段中心的增益仅为 {0}。请加长滤波器或加宽频段。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>The band's two transitions overlap. Their width must be above 0 and up to {0} %, not {1}, or the band must be wider.</source>
  <translation>频段的两个过渡带相互重叠。其宽度必须大于 0 且不超过 {0} %，不能是 {1}；否则须加宽频段。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>A cut-off of {0} m with so narrow a transition takes about {1} taps, and the limit is {2}. Widen the transition, or resample the data to a larger spacing.</source>
  <translation>截止波长为 {0} m 且过渡带如此窄时，约需 {1} 个滤波系数，而上限为 {2}。请加宽过渡带，或按更大的间距对数据重采样。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>{0} taps are too few for a cut-off of {1} m: they must span one wavelength. Give a length from {2} to {3}, or leave it empty.</source>
  <translation>对于 {1} m 的截止波长，{0} 个滤波系数太少：它们必须跨越一个波长。请给定 {2} 至 {3} 之间的长度，或留空。</translation></message>
<message><location filename="../core/design/fir/design.py"/>
  <source>At this cut-off the transition width must be above 0 and up to {0} %, not {1}.</source>
  <translation>在此截止波长下，过渡带宽度必须大于 0 且不超过 {0} %，不能是 {1}。</translation></message>
<message><location filename="../core/design/fir/taps.py"/>
  <source>Widen the transition, shorten the filter, or choose the Hanning design.</source>
  <translation>请加宽过渡带、缩短滤波器，或选用汉宁窗设计。</translation></message>
<message><location filename="../core/design/fir/taps.py"/>
  <source>The Remez exchange does not converge on a filter this sharp: it would have to solve for {0} taps, and can manage {1}. {2}</source>
  <translation>滤波器过陡，Remez 交换算法无法收敛：需要求解 {0} 个滤波系数，而最多只能处理 {1} 个。{2}</translation></message>
<message><location filename="../core/design/fir/taps.py"/>
  <source>The Remez exchange did not converge for {0} taps. {1}</source>
  <translation>滤波系数为 {0} 个时，Remez 交换算法未收敛。{1}</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The criterion</source>
  <translation>准则</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The noise level</source>
  <translation>噪声水平</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>Give only one of a split wavelength, a split depth, and spectra of your own.</source>
  <translation>分界波长、分界深度和自定义频谱只能给定其一。</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>Lambda is exp({0}), beyond the range of numbers.</source>
  <translation>Lambda 为 exp({0})，超出数值范围。</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The filter passes every wavelength: the grid has almost no random noise, or the criterion is lax.</source>
  <translation>滤波器让所有波长通过：网格几乎不含随机噪声，或准则过宽。</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The filter stops every wavelength: the criterion is too strict, or the signal is too weak.</source>
  <translation>滤波器滤除了所有波长：准则过严，或有效信号过弱。</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The result holds more interference than signal. Choose Wiener, or a stricter criterion.</source>
  <translation>结果中的干扰多于有效信号。请选择维纳准则或更严格的准则。</translation></message>
<message><location filename="../core/design/optimal.py"/>
  <source>The filter takes out {0} % of the field's energy. Check the map of what was removed; if it shows geology, give the noise level, or ask for a smaller depth or order.</source>
  <translation>滤波器去除了场能量的 {0} %。请查看被去除部分的图件；若其中有地质信息，请给定噪声水平，或减小深度或阶数。</translation></message>
<message><location filename="../core/design/pole_model.py"/>
  <source>Lambda is exp({0}), beyond the range of numbers. Check the depths' units.</source>
  <translation>Lambda 为 exp({0})，超出数值范围。请检查深度的单位。</translation></message>
<message><location filename="../core/design/pole_model.py"/>
  <source>The number of rows or columns</source>
  <translation>行数或列数</translation></message>
<message><location filename="../core/design/pole_model.py"/>
  <source>'{0}' cannot be tabulated. Choose from {1}.</source>
  <translation>无法对 '{0}' 列表计算。请从 {1} 中选择。</translation></message>
<message><location filename="../core/design/pole_model.py"/>
  <source>The lists make {0} combinations, and the limit is {1}. Shorten them.</source>
  <translation>这些列表共有 {0} 种组合，而上限为 {1}。请缩短列表。</translation></message>
<message><location filename="../core/design/separation.py"/>
  <source>Anomalies come in every size here, so any split cuts some in two. One a little longer or shorter than {0} changes the residual by {1}. Give the split that suits your target, or a polygon over it (WHOLE).</source>
  <translation>这里各种尺度的异常都有，因此任何分界波长都会把一些异常一分为二。分界波长比 {0} 略长或略短，剩余异常就会改变 {1}。请给出适合目标的分界波长，或用多边形圈出目标（WHOLE）。</translation></message>
<message><location filename="../core/design/separation.py"/>
  <source>A criterion, a matched filter or spectra of your own describe a linear filter, so that is used, and not the adaptive separation (ADAPTIVE).</source>
  <translation>准则、匹配滤波或自定义频谱描述的都是线性滤波器，因此采用线性滤波，而不采用自适应分离（ADAPTIVE）。</translation></message>
<message><location filename="../core/design/separation.py"/>
  <source>One strong anomaly rules the spectrum, so the split of {0} is that anomaly's own, and cuts it in two. Use the adaptive separation (ADAPTIVE), or give a longer split.</source>
  <translation>频谱受单个强异常主导，{0} 的分界实为该异常自身的特征，会将它一分为二。请使用自适应分离（ADAPTIVE），或给定更长的分界波长。</translation></message>
<message><location filename="../core/design/separation.py"/>
  <source>The linear filter leaves {0} % of the strongest anomaly's height in the regional, and a false ring of the opposite sign round it in the residual. The adaptive separation (ADAPTIVE) keeps it whole.</source>
  <translation>线性滤波将最强异常幅值的 {0} % 留在了区域场中，并在剩余异常中围绕它产生符号相反的环状假异常。自适应分离（ADAPTIVE）可保持该异常完整。</translation></message>
<message><location filename="../core/design/slices.py"/>
  <source>The number of slices</source>
  <translation>切片数</translation></message>
<message><location filename="../core/design/slices.py"/>
  <source>Give from 1 to {0} different wavelengths to split at.</source>
  <translation>请给定 1 至 {0} 个不同的分界波长。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>The recipe for local anomalies needs a band-pass. Change the shape or the recipe.</source>
  <translation>局部异常方案需要带通窗。请更改形状或方案。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>A low-pass window is centred on zero. Clear its centre and longest wavelength.</source>
  <translation>低通窗以零为中心。请清空其中心和最长波长。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>Only a two-way band-pass can have both u0 and v0. Clear one, or change the shape.</source>
  <translation>只有双向带通才能同时设置 u0 和 v0。请清空其一，或更改形状。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>A strip is limited one way only. Clear its limit along the strike or across it.</source>
  <translation>带状窗只在一个方向上受限。请清空沿走向或垂直走向的限值。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>The wavelengths and the window's own parameters set the same things. Give one or the other.</source>
  <translation>波长与窗自身的参数设定的是相同的量。请只给定其中一组。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>The window's centre must be within Nyquist, {0} radians per cell from zero, not {1}.</source>
  <translation>窗的中心必须在奈奎斯特波数以内，即距零点不超过 {0} 弧度/网格单元，不能是 {1}。</translation></message>
<message><location filename="../core/design/strike_window.py"/>
  <source>The shortest wavelength across the strike must be less than the longest, {0} m, not {1}.</source>
  <translation>垂直走向的最短波长必须小于最长波长 {0} m，不能是 {1}。</translation></message>
<message><location filename="../core/design/tradeoff.py"/>
  <source>Lambda</source>
  <translation>Lambda</translation></message>
<message><location filename="../core/design/tradeoff.py"/>
  <source>The ratio must be greater than 0 and less than 1, not {0}.</source>
  <translation>比值必须大于 0 且小于 1，不能是 {0}。</translation></message>
<message><location filename="../core/design/tradeoff.py"/>
  <source>No lambda gives a ratio as close to 1 as {0}. Choose a smaller one.</source>
  <translation>任何 lambda 都无法给出像 {0} 这样接近 1 的比值。请选择更小的比值。</translation></message>
<message><location filename="../core/design/weights.py"/>
  <source>The radius of the weights</source>
  <translation>权系数半径</translation></message>
<message><location filename="../core/fourier/edges/coarse/system.py"/>
  <source>The covariance is not positive definite.</source>
  <translation>协方差矩阵不是正定的。</translation></message>
<message><location filename="../core/fourier/edges/extension.py"/>
  <source>The treatment of edges</source>
  <translation>边界处理方式</translation></message>
<message><location filename="../core/fourier/filters/base.py"/>
  <source>A chain needs at least one filter.</source>
  <translation>滤波器链至少需要一个滤波器。</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Elkins I</source>
  <translation>Elkins I</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Elkins II</source>
  <translation>Elkins II</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Elkins III</source>
  <translation>Elkins III</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Rosenbach</source>
  <translation>Rosenbach</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Henderson-Zietz</source>
  <translation>Henderson-Zietz</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>Alpha</source>
  <translation>Alpha</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>The number of passes</source>
  <translation>滤波次数</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>The flat fraction of Nyquist</source>
  <translation>平坦段占奈奎斯特波数的比例</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>The width of the fall</source>
  <translation>下降段宽度</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>ring derivative</source>
  <translation>ring derivative</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>The ring formula must be one of {0}.</source>
  <translation>圆环公式必须是 {0} 之一。</translation></message>
<message><location filename="../core/fourier/filters/classical.py"/>
  <source>The ring spacing</source>
  <translation>圆环间距</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>elliptical window</source>
  <translation>elliptical window</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>A half-width</source>
  <translation>半宽</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>The centre of a band-pass window must not be negative.</source>
  <translation>带通窗的中心不能为负。</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>The two lobes overlap: (u0/du)^2 + (v0/dv)^2 must be more than 1, not {0}. Move the centre outwards, or make both half-widths less than {1} times their size.</source>
  <translation>两个通带瓣相互重叠：(u0/du)^2 + (v0/dv)^2 必须大于 1，不能是 {0}。请将中心外移，或将两个半宽都缩小到当前值的 {1} 倍以下。</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>directional cosine</source>
  <translation>directional cosine</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>The power</source>
  <translation>幂次</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>one-way low-pass</source>
  <translation>one-way low-pass</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>The azimuth</source>
  <translation>方位角</translation></message>
<message><location filename="../core/fourier/filters/directional.py"/>
  <source>The order</source>
  <translation>阶数</translation></message>
<message><location filename="../core/fourier/filters/fir.py"/>
  <source>The spacing of the taps</source>
  <translation>滤波系数的间距</translation></message>
<message><location filename="../core/fourier/filters/fir.py"/>
  <source>An FIR filter needs from 1 to {0} taps, not {1}.</source>
  <translation>FIR 滤波器需要 1 至 {0} 个滤波系数，不能是 {1} 个。</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>An inclination</source>
  <translation>磁倾角</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>A declination</source>
  <translation>磁偏角</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>reduction to the pole</source>
  <translation>reduction to the pole</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>The stabilising inclination</source>
  <translation>稳定化磁倾角</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>The inclination is under {0} degrees, so the reduction is stabilised: bodies that strike along the declination come out too weak. Reduction to the equator or the analytic signal may serve better.</source>
  <translation>磁倾角小于 {0} 度，因此化极作了稳定化处理：走向沿磁偏角方向的地质体，其异常会偏弱。化赤或解析信号可能更合适。</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>reduction to the equator</source>
  <translation>reduction to the equator</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>The density contrast</source>
  <translation>密度差</translation></message>
<message><location filename="../core/fourier/filters/magnetic.py"/>
  <source>The magnetisation</source>
  <translation>磁化强度</translation></message>
<message><location filename="../core/fourier/filters/optimal.py"/>
  <source>The depth must be 0 or more, not {0}.</source>
  <translation>深度必须大于或等于 0，不能是 {0}。</translation></message>
<message><location filename="../core/fourier/filters/passes.py"/>
  <source>cosine roll-off</source>
  <translation>cosine roll-off</translation></message>
<message><location filename="../core/fourier/filters/passes.py"/>
  <source>The roll-off's half-width</source>
  <translation>滚降带半宽</translation></message>
<message><location filename="../core/fourier/filters/passes.py"/>
  <source>A band needs two different cut-offs, the shorter first, not {0} and {1} m.</source>
  <translation>频段需要两个不同的截止波长，且较短者在前，不能是 {0} 和 {1} m。</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>Lengths are metres, wavenumbers radians per metre, and angles degrees clockwise from north.</source>
  <translation>长度单位为米，波数单位为弧度/米，角度单位为度（自北起顺时针）。</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>it is larger than {0} MB</source>
  <translation>文件大于 {0} MB</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>The filter file {0} cannot be read: {1}.</source>
  <translation>无法读取滤波器文件 {0}：{1}。</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>The filter file {0} cannot be used: {1}.</source>
  <translation>无法使用滤波器文件 {0}：{1}。</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>The filter file {0} is damaged, or is not JSON ({1}). Save the filter again.</source>
  <translation>滤波器文件 {0} 已损坏，或不是 JSON（{1}）。请重新保存滤波器。</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>it is not a FieldSift filter. Choose a file saved from a tool's filter output</source>
  <translation>它不是 FieldSift 滤波器。请选择由工具的滤波器输出保存的文件</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>its format version is missing or damaged</source>
  <translation>其格式版本缺失或已损坏</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>it has format version {0}, from a newer FieldSift. Update the plugin to open it</source>
  <translation>其格式版本为 {0}，来自较新的 FieldSift。请更新插件后再打开</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>Filter</source>
  <translation>Filter</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>its filters are nested too deeply</source>
  <translation>其中的滤波器嵌套过深</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>the kind '{0}' is unknown. It may come from a newer FieldSift</source>
  <translation>类型 '{0}' 未知，可能来自较新的 FieldSift</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>'{0}' is missing or has a wrong value</source>
  <translation>'{0}' 缺失或取值有误</translation></message>
<message><location filename="../core/fourier/filters/storage.py"/>
  <source>'{0}' is not a setting of '{1}'. It may come from a newer FieldSift</source>
  <translation>'{0}' 不是 '{1}' 的设置项，可能来自较新的 FieldSift</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>The height</source>
  <translation>高度</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>vertical derivative</source>
  <translation>vertical derivative</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>horizontal derivative</source>
  <translation>horizontal derivative</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>The order of a horizontal derivative</source>
  <translation>水平导数的阶数</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>A horizontal derivative needs a whole order, not {0}. Only downward ones take fractions.</source>
  <translation>水平导数的阶数必须是整数，不能是 {0}。只有垂向导数可取分数阶。</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>vertical integral</source>
  <translation>vertical integral</translation></message>
<message><location filename="../core/fourier/filters/transforms.py"/>
  <source>The direction must be 'down', 'east', 'north' or an azimuth in degrees, not '{0}'.</source>
  <translation>方向必须是 'down'、'east'、'north' 或以度为单位的方位角，不能是 '{0}'。</translation></message>
<message><location filename="../core/fourier/grid_spectrum.py"/>
  <source>The grid</source>
  <translation>网格</translation></message>
<message><location filename="../core/fourier/grid_spectrum.py"/>
  <source>{0} is too small to fit a spectrum to: it has {1} measured cells, spanning {2} by {3}. It needs at least {4}, spanning {5} each way.</source>
  <translation>{0}太小，无法拟合频谱：它有 {1} 个实测网格单元，跨度为 {2} × {3}。至少需要 {4} 个，且每个方向的跨度达到 {5}。</translation></message>
<message><location filename="../core/fourier/grid_spectrum.py"/>
  <source>{0} is constant, so it has no spectrum to fit. Check the file and the band.</source>
  <translation>{0}为常数，没有可拟合的频谱。请检查文件和波段。</translation></message>
<message><location filename="../core/fourier/grid_spectrum.py"/>
  <source>The grid is a plane, with no anomalies, so it has no spectrum to fit.</source>
  <translation>网格是一个平面，不含异常，没有可拟合的频谱。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The data are too few to fit a spectrum to. It takes at least 16 values each way.</source>
  <translation>数据太少，无法拟合频谱。每个方向至少需要 16 个值。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The data are constant, so they have no spectrum to fit.</source>
  <translation>数据为常数，没有可拟合的频谱。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The given spectrum is stronger than the data's, and leaves nothing to fit. Lower it.</source>
  <translation>给定的频谱强于数据的频谱，已没有可拟合的部分。请将其调低。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The spectrum shows no sources below {0} m: the deepest is at {1} m. Choose a smaller depth.</source>
  <translation>频谱显示 {0} m 以下没有场源：最深的场源位于 {1} m。请选择更小的深度。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The split wavelength must be from {0} to {1} m, not {2}.</source>
  <translation>分界波长必须在 {0} 至 {1} m 之间，不能是 {2}。</translation></message>
<message><location filename="../core/fourier/spectra/bands.py"/>
  <source>The split depth must lie among the fitted sources, above {0} and up to {1} m, not {2}. Split by wavelength to go beyond them.</source>
  <translation>分界深度必须在所拟合场源的深度范围内，即大于 {0} 且不超过 {1} m，不能是 {2}。若要超出此范围，请按波长分界。</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>A source needs a depth of 0 or more and a power greater than 0.</source>
  <translation>场源的深度必须大于或等于 0，功率必须大于 0。</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>source spectrum</source>
  <translation>source spectrum</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>A spectrum needs at least one source.</source>
  <translation>频谱至少需要一个场源。</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>A spectrum's amplitude must be greater than 0 and under 1e150, not {0}.</source>
  <translation>频谱的振幅必须大于 0 且小于 1e150，不能是 {0}。</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>tabulated spectrum</source>
  <translation>tabulated spectrum</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>A tabulated spectrum needs a power greater than 0 at each wavenumber.</source>
  <translation>列表频谱在每个波数处的功率都必须大于 0。</translation></message>
<message><location filename="../core/fourier/spectra/model.py"/>
  <source>A tabulated spectrum's wavenumbers must rise.</source>
  <translation>列表频谱的波数必须递增。</translation></message>
<message><location filename="../core/fourier/trend.py"/>
  <source>The degree</source>
  <translation>次数</translation></message>
<message><location filename="../core/fourier/trend.py"/>
  <source>A surface of degree {0} needs {1} measured cells. Choose a lower degree.</source>
  <translation>{0} 次曲面需要 {1} 个实测网格单元。请选择更低的次数。</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>The survey date '{0}' is not a date, or could be read in more than one way. Write it as YYYY-MM-DD, such as 1991-09-03, or give the year alone.</source>
  <translation>测量日期 '{0}' 不是有效日期，或存在歧义。请写成 YYYY-MM-DD 格式（如 1991-09-03），或只给出年份。</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>The direction of the Earth's field is needed. Give {0}, or the survey date (DATE) to take it from IGRF-14.</source>
  <translation>需要地磁场方向。请给定 {0}，或给定测量日期（DATE）以便由 IGRF-14 求得。</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>and</source>
  <translation>和</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>IGRF-14 on {0} at longitude {1}, latitude {2}: inclination {3}, declination {4}, {5} nT</source>
  <translation>{0} 经度 {1}、纬度 {2} 处的 IGRF-14：磁倾角 {3}，磁偏角 {4}，{5} nT</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>The grid's place on Earth is unknown.</source>
  <translation>网格的地理位置未知。</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>{0} Or give INCLINATION and DECLINATION in place of the date.</source>
  <translation>{0}也可不给日期，改为给定 INCLINATION 和 DECLINATION。</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>from IGRF-14</source>
  <translation>取自 IGRF-14</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>as given</source>
  <translation>按给定值</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>assumed</source>
  <translation>假定值</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>Inclination used</source>
  <translation>所用磁倾角</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>Declination used</source>
  <translation>所用磁偏角</translation></message>
<message><location filename="../core/geomagnetism/field_direction.py"/>
  <source>Intensity used</source>
  <translation>所用地磁场强度</translation></message>
<message><location filename="../core/geomagnetism/igrf.py"/>
  <source>IGRF-14 covers {0} to {1}, not {2}. Give the inclination and declination.</source>
  <translation>IGRF-14 的适用期为 {0} 至 {1}，不包括 {2}。请给定磁倾角和磁偏角。</translation></message>
<message><location filename="../core/geomagnetism/igrf.py"/>
  <source>The longitude</source>
  <translation>经度</translation></message>
<message><location filename="../core/geomagnetism/igrf.py"/>
  <source>The latitude</source>
  <translation>纬度</translation></message>
<message><location filename="../core/geomagnetism/varying.py"/>
  <source>A field direction that varies across the grid comes from IGRF-14. Give the date (DATE).</source>
  <translation>随网格位置变化的地磁场方向取自 IGRF-14。请给定日期（DATE）。</translation></message>
<message><location filename="../core/geomagnetism/varying.py"/>
  <source>A varying field direction needs induced magnetisation. Clear the magnetisation's direction.</source>
  <translation>地磁场方向随位置变化时，须为感应磁化。请清空磁化方向。</translation></message>
<message><location filename="../core/geomagnetism/varying.py"/>
  <source>The field turns by {0} degrees down the grid, and by {1} across it.</source>
  <translation>地磁场方向沿网格纵向变化 {0} 度，沿横向变化 {1} 度。</translation></message>
<message><location filename="../core/geomagnetism/varying.py"/>
  <source>The field turns by up to {0} degrees from the grid's centre to its corners. Let its direction vary (VARYING).</source>
  <translation>从网格中心到四角，地磁场方向的变化最大达 {0} 度。请允许其方向随位置变化（VARYING）。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>The points are collinear: they lie along one line, and cover no area to grid. Use the profile tools for a single line, or check the columns of the coordinates (X_FIELD and Y_FIELD).</source>
  <translation>各点共线：它们位于同一条直线上，构不成可网格化的面积。单条测线请使用剖面工具，或检查坐标列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>a value</source>
  <translation>数值</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>an x or y</source>
  <translation>坐标 x 或 y</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>A level (LEVEL) needs the height of each reading. Give their column (HEIGHT_FIELD).</source>
  <translation>指定水平面高程（LEVEL）时，需要每个读数的高度。请指定高度列（HEIGHT_FIELD）。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>a height</source>
  <translation>高度</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>{0} of the {1} readings lack {2}, and are left out.</source>
  <translation>{1} 个读数中有 {0} 个缺少{2}，已剔除。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>There are too few points to grid: readings at {0} separate places, and at least {1} are needed. Check the columns of the coordinates and the values.</source>
  <translation>点数太少，无法网格化：读数只分布在 {0} 个不同位置，而至少需要 {1} 个。请检查坐标列和数值列。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>{0}, {1} with the value {2}</source>
  <translation>{0}, {1}，其值为 {2}</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>{0} stray readings lie far from the rest, the first at {1}.</source>
  <translation>有 {0} 个离群读数远离其余读数，第一个位于 {1}。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>A stray reading lies far from the rest, at {0}.</source>
  <translation>有一个离群读数远离其余读数，位于 {0}。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>{0} That would make a vast grid. Correct the table, or give an extent (EXTENT).</source>
  <translation>{0}这会使网格过于庞大。请更正表格，或给定范围（EXTENT）。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>{0} Strays are left out.</source>
  <translation>{0}离群读数已剔除。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>All {0} lines follow nearly one track, so the grid is a narrow strip, and says little of the field across it. The profile tools may suit these readings better.</source>
  <translation>全部 {0} 条测线几乎沿同一轨迹，因此网格只是一条窄带，难以反映场的横向变化。剖面工具可能更适合这些读数。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>Every reading is {0}. Check the column of the values (VALUE_FIELD).</source>
  <translation>所有读数均为 {0}。请检查数值列（VALUE_FIELD）。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>The noise (NOISE) of {0} is more than the whole range of the readings, {1}. Give one standard deviation in their own unit, or leave it empty to have it fitted.</source>
  <translation>噪声（NOISE）为 {0}，超过了读数的整个变化范围 {1}。请按读数的单位给出一倍标准差，或留空以自动拟合。</translation></message>
<message><location filename="../core/gridding/checks.py"/>
  <source>The values, about {0}, look like observed gravity that has not been reduced. Its grid shows mainly height and latitude. Reduce it to a free-air or Bouguer anomaly first.</source>
  <translation>数值约为 {0}，像是未经改正的观测重力值，其网格主要反映高程和纬度。请先将其归算为自由空气异常或布格异常。</translation></message>
<message><location filename="../core/gridding/clearance.py"/>
  <source>The readings are at heights of {0} to {1} m, and the shallowest sources about {2} m below them</source>
  <translation>读数的高度为 {0} 至 {1} m，最浅的场源约在其下方 {2} m</translation></message>
<message><location filename="../core/gridding/clearance.py"/>
  <source>The level of {0} m is below the sources, and a field cannot be continued through them. {1}. Give a higher level (LEVEL), such as {2} m, from the same datum as the heights.</source>
  <translation>{0} m 的水平面低于场源，而位场不能穿过场源延拓。{1}。请给定更大的水平面高程（LEVEL），如 {2} m，其基准须与各高度一致。</translation></message>
<message><location filename="../core/gridding/clearance.py"/>
  <source>The level of {0} m is below the sources under {1} % of the survey, where the result is too smooth. {2}.</source>
  <translation>在测区 {1} % 的范围内，{0} m 的水平面低于场源，这些地方的结果过于平滑。{2}。</translation></message>
<message><location filename="../core/gridding/conditioning.py"/>
  <source>There are too few points to grid: the readings fall in only {0} groups that the cells can tell apart. Check the coordinates, or give a smaller cell (CELL), in metres.</source>
  <translation>点数太少，无法网格化：按此网格间距，读数只能区分为 {0} 组。请检查坐标，或给定更小的网格间距（CELL），单位为米。</translation></message>
<message><location filename="../core/gridding/conditioning.py"/>
  <source>Readings that disagree with their neighbours are left out: {0} of {1}. Check the list of them, and if they are real, keep them (KEEP_BLUNDERS).</source>
  <translation>与相邻读数不符的读数已剔除：{1} 个中有 {0} 个。请核对其列表，若确为真实读数，请予以保留（KEEP_BLUNDERS）。</translation></message>
<message><location filename="../core/gridding/drape.py"/>
  <source>The grid of heights (HEIGHTS) has none for {0} of the {1} measured cells. Fill its gaps, or check that it covers the same ground in the same CRS.</source>
  <translation>{1} 个实测网格单元中，有 {0} 个在高度网格（HEIGHTS）中没有值。请填补其空白区，或检查它是否以相同的坐标参照系覆盖同一区域。</translation></message>
<message><location filename="../core/gridding/drape.py"/>
  <source>The grid of heights (HEIGHTS) is in another CRS. Reproject it to that of the field.</source>
  <translation>高度网格（HEIGHTS）的坐标参照系不同。请将其重投影到场网格的坐标参照系。</translation></message>
<message><location filename="../core/gridding/drape.py"/>
  <source>The surface is so steep or rough that the result misfits the grid by {0} %. Check the heights for spikes, and that they are in metres.</source>
  <translation>观测面过陡或起伏过大，结果与网格的拟合差达 {0} %。请检查高度中是否有尖峰，以及单位是否为米。</translation></message>
<message><location filename="../core/gridding/dummies.py"/>
  <source>{0} of the {1} readings repeat a value ({2}) that is far from their neighbours', so they are taken as dummies and left out. If they are real, keep them (KEEP_BLUNDERS).</source>
  <translation>{1} 个读数中有 {0} 个重复出现与相邻读数相差悬殊的值（{2}），故视为哑值并剔除。若确为真实读数，请予以保留（KEEP_BLUNDERS）。</translation></message>
<message><location filename="../core/gridding/dummies.py"/>
  <source>{0} of the {1} readings jump far from the total field about them, so they are taken as dropouts and left out. If they are real, keep them (KEEP_BLUNDERS).</source>
  <translation>{1} 个读数中有 {0} 个相对周围总场发生大幅跳变，故视为信号丢失并剔除。若确为真实读数，请予以保留（KEEP_BLUNDERS）。</translation></message>
<message><location filename="../core/gridding/kriging/likelihood.py"/>
  <source>The covariance is not positive.</source>
  <translation>协方差不为正。</translation></message>
<message><location filename="../core/gridding/levelling/solution.py"/>
  <source>{0} of the {1} lines cross no tie line, so they are levelled to their neighbours. That removes stripes but not a slow drift, and may weaken an anomaly along one line.</source>
  <translation>{1} 条测线中有 {0} 条不与任何切割线相交，故依据相邻测线调平。这能去除条带，但不能去除缓慢漂移，且可能削弱沿单条测线延伸的异常。</translation></message>
<message><location filename="../core/gridding/levelling/solution.py"/>
  <source>The tie lines differ from the other lines by {0} on average, so they are moved to the lines' level. The corrections to the other lines have an rms of {1}.</source>
  <translation>切割线与其他测线平均相差 {0}，因此已将其调整到测线的水平。其他测线改正值的均方根为 {1}。</translation></message>
<message><location filename="../core/gridding/nodes.py"/>
  <source>The extent (EXTENT) must be west, east, south and north, and must have an area.</source>
  <translation>范围（EXTENT）必须依次为西、东、南、北，且面积不能为零。</translation></message>
<message><location filename="../core/gridding/nodes.py"/>
  <source>Cells of {0} m would make a vast grid of {1} by {2}, from readings about {3} m apart. Give a larger cell (CELL), in metres, or a smaller extent (EXTENT).</source>
  <translation>{0} m 的网格间距将生成 {1} × {2} 的庞大网格，而读数间距约为 {3} m。请给定更大的网格间距（CELL，单位为米）或更小的范围（EXTENT）。</translation></message>
<message><location filename="../core/gridding/nodes.py"/>
  <source>No cell is within the blanking distance (BLANKING) of a reading. Check that the extent (EXTENT) covers the survey, or give a larger distance.</source>
  <translation>没有任何网格单元位于读数的白化距离（BLANKING）之内。请检查范围（EXTENT）是否覆盖测区，或给定更大的距离。</translation></message>
<message><location filename="../core/gridding/placing.py"/>
  <source>Readings are needed, not {0}. Use Readings(x, y, values).</source>
  <translation>需要读数，而不是 {0}。请使用 Readings(x, y, values)。</translation></message>
<message><location filename="../core/gridding/placing.py"/>
  <source>The readings cannot be put in another CRS (TARGET_CRS) without their own. Give it (CRS).</source>
  <translation>读数自身没有坐标参照系，无法转换到另一坐标参照系（TARGET_CRS）。请给定其坐标参照系（CRS）。</translation></message>
<message><location filename="../core/gridding/reference_field.py"/>
  <source>IGRF-14 covers {0} to {1}, not {2}. Correct the date (DATE), or leave it empty to keep the main field in.</source>
  <translation>IGRF-14 的适用期为 {0} 至 {1}，不包括 {2}。请更正日期（DATE），或留空以保留地磁场。</translation></message>
<message><location filename="../core/gridding/reference_field.py"/>
  <source>IGRF-14 on {0} is removed: {1} to {2} nT.</source>
  <translation>已减去 {0} 的 IGRF-14：{1} 至 {2} nT。</translation></message>
<message><location filename="../core/gridding/reference_field.py"/>
  <source>The values, about {0}, are not a total field in nT, which here is about {1}. If the main field has been removed already, leave the date (DATE) empty.</source>
  <translation>数值约为 {0}，不是以 nT 为单位的总场，此地总场约为 {1}。若已减去地磁场，请将日期（DATE）留空。</translation></message>
<message><location filename="../core/gridding/scaled.py"/>
  <source>The lines cannot be levelled (LEVEL_LINES), as the readings do not lie on long, straight lines. If they do, give the column of their numbers (LINE_FIELD).</source>
  <translation>读数并非沿长直测线分布，无法调平（LEVEL_LINES）。若确实沿测线分布，请指定线号列（LINE_FIELD）。</translation></message>
<message><location filename="../core/gridding/scaled.py"/>
  <source>The line numbers (LINE_FIELD) do not mark long, straight lines, so the lines to level were traced from the readings' places, and are numbered from 1.</source>
  <translation>线号（LINE_FIELD）所标识的不是长直测线，因此待调平的测线改由读数位置追踪得到，并从 1 起编号。</translation></message>
<message><location filename="../core/gridding/validation.py"/>
  <source>Withheld {0} are predicted hardly better than by the survey's mean, so the grid says little between them. The readings are mostly noise, or are too far apart for their anomalies, or the column of values (VALUE_FIELD) is the wrong one.</source>
  <translation>对留出{0}的预测几乎不比直接取测区平均值更好，因此网格难以反映其间的情况。可能是读数以噪声为主，或读数间距相对异常而言过大，或数值列（VALUE_FIELD）选错了。</translation></message>
<message><location filename="../core/gridding/validation.py"/>
  <source>lines</source>
  <translation>测线</translation></message>
<message><location filename="../core/gridding/validation.py"/>
  <source>stations</source>
  <translation>测点</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>depth to top</source>
  <translation>depth to top</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>top depth</source>
  <translation>top depth</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>depth to bottom</source>
  <translation>depth to bottom</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>bottom depth</source>
  <translation>bottom depth</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>strike length</source>
  <translation>strike length</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>depth extent</source>
  <translation>depth extent</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>density contrast</source>
  <translation>density contrast</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>host density</source>
  <translation>host density</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>background density</source>
  <translation>background density</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>excess mass</source>
  <translation>excess mass</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>the {0}</source>
  <translation>{0}</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>{0} has {1} rows, and a model may have {2} bodies.</source>
  <translation>{0} 有 {1} 行，而一个模型最多可有 {2} 个地质体。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>{0} needs columns named x and y for the bodies' positions. {1}.</source>
  <translation>{0} 需要名为 x 和 y 的列来给出地质体的位置。{1}。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>{0}: the body has no usable position. Give its x and y.</source>
  <translation>{0}：该地质体没有可用的位置。请给出其 x 和 y。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>These columns of {0} are not used: {1}.</source>
  <translation>{0} 的以下各列未使用：{1}。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>{0}: the numbers in {1} are so small that they may be g/cm3. Give them in kg/m3, or name the column 'density (g/cm3)' or 'density (kg/m3)'.</source>
  <translation>{0}：{1} 中的数值很小，单位可能是 g/cm3。请以 kg/m3 给出，或将该列命名为 'density (g/cm3)' 或 'density (kg/m3)'。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The shape is missing. Give sphere, pole, cylinder or prism in a column named shape.</source>
  <translation>缺少形状。请在名为 shape 的列中填写 sphere、pole、cylinder 或 prism。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The shape '{0}' is not known. Use sphere, pole, cylinder or prism.</source>
  <translation>形状 '{0}' 无法识别。请使用 sphere、pole、cylinder 或 prism。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>'{0}' cannot be fixed. Choose from {1}.</source>
  <translation>'{0}' 不能固定。请从 {1} 中选择。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The top, bottom and thickness disagree. Clear one of them.</source>
  <translation>顶深、底深和厚度不一致。请清空其中一项。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The radius</source>
  <translation>半径</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The {0} is not the size times the {1}. Clear one of them.</source>
  <translation>{0} 不等于几何尺寸与 {1} 之积。请清空其中一项。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>A susceptibility acts along the main field. Give a magnetisation for that direction.</source>
  <translation>磁化率产生的磁化沿地磁场方向。若要使用该方向，请给定磁化强度。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The {0} has no {1}. Give it in a column of that name.</source>
  <translation>{0} 缺少 {1}。请在同名的列中给出。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>density (kg/m3)</source>
  <translation>密度（kg/m3）</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>susceptibility (SI) or magnetisation (A/m)</source>
  <translation>磁化率（SI）或磁化强度（A/m）</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>The {0} needs a {1}{2}, or else a {3}. Give them, or choose the other kind of field (FIELD).</source>
  <translation>{0} 需要{1}{2}，或者 {3}。请给出这些值，或选择另一种场（FIELD）。</translation></message>
<message><location filename="../core/io/bodies.py"/>
  <source>radius and a</source>
  <translation>半径以及</translation></message>
<message><location filename="../core/io/body_places.py"/>
  <source>The longitudes and latitudes are taken to be on WGS 84.</source>
  <translation>经纬度按 WGS 84 处理。</translation></message>
<message><location filename="../core/io/body_places.py"/>
  <source>The bodies of {0} cannot be placed in the grid's CRS. Check their own CRS.</source>
  <translation>无法将 {0} 中的地质体转换到网格的坐标参照系。请检查其自身的坐标参照系。</translation></message>
<message><location filename="../core/io/geopackage.py"/>
  <source>{0} is damaged or in use ({1}). Choose another name.</source>
  <translation>{0} 已损坏或正被占用（{1}）。请另选名称。</translation></message>
<message><location filename="../core/io/geopackage.py"/>
  <source>{0} holds other layers ({1}), which a grid written there would destroy. Choose another name.</source>
  <translation>{0} 中还有其他图层（{1}），写入网格会破坏这些图层。请另选名称。</translation></message>
<message><location filename="../core/io/geopackage.py"/>
  <source>Cannot write to {0} ({1}). Check the free space, and save any edits to its layers.</source>
  <translation>无法写入 {0}（{1}）。请检查可用空间，并保存对其图层所作的编辑。</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>UTM zone {0}N</source>
  <translation>UTM zone {0}N</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>UTM zone {0}S</source>
  <translation>UTM zone {0}S</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>MGA zone {0}</source>
  <translation>MGA zone {0}</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>AMG zone {0}</source>
  <translation>AMG zone {0}</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>The CRS, from {0}, is {1}.</source>
  <translation>坐标参照系取自 {0}，为 {1}。</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>The CRS in {0} is not understood, so it is left out.</source>
  <translation>{0} 中的坐标参照系无法识别，已忽略。</translation></message>
<message><location filename="../core/io/grids/crs_sources.py"/>
  <source>Description</source>
  <translation>Description</translation></message>
<message><location filename="../core/io/grids/date_line.py"/>
  <source>The survey lies at both ends of a grid that goes round the world, so its halves are joined.</source>
  <translation>测区位于环绕全球的网格的两端，已将两部分拼接起来。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Red</source>
  <translation>Red</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Green</source>
  <translation>Green</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Blue</source>
  <translation>Blue</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Palette</source>
  <translation>Palette</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Byte</source>
  <translation>Byte</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>Cannot read {0} as a grid ({1}). It may be truncated, or not a grid.</source>
  <translation>无法将 {0} 作为网格读取（{1}）。文件可能不完整，或不是网格。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>The grid {0} does not exist. Check the path.</source>
  <translation>网格 {0} 不存在。请检查路径。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} is not georeferenced, so its cells are taken as 1 unit wide, with north at the top.</source>
  <translation>{0} 没有地理配准，故按网格间距为 1 个单位、上方为北处理。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} is truncated or damaged ({1}). Copy or export it again.</source>
  <translation>{0} 不完整或已损坏（{1}）。请重新复制或导出。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} holds several grids. Add the one you want to the project, or name it: {1}.</source>
  <translation>{0} 包含多个网格。请将所需网格添加到工程，或指明其名称：{1}。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} has no band {1}. Choose a band from 1 to {2}.</source>
  <translation>{0} 没有波段 {1}。请在 1 至 {2} 中选择波段。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} is a colour image, not a grid of field values. Use the grid that it was drawn from.</source>
  <translation>{0} 是彩色图像，而不是场值网格。请使用绘制该图像所用的网格。</translation></message>
<message><location filename="../core/io/grids/formats/bands.py"/>
  <source>{0} holds complex numbers. Use a grid of real field values.</source>
  <translation>{0} 包含复数。请使用场值为实数的网格。</translation></message>
<message><location filename="../core/io/grids/formats/er_mapper.py"/>
  <source>its registration, cell size or rotation is not a number</source>
  <translation>其配准点、网格间距或旋转角不是数值</translation></message>
<message><location filename="../core/io/grids/formats/er_mapper.py"/>
  <source>QGIS draws {0} without its rotation of {1} degrees. Results are turned by that, anticlockwise about the registration point.</source>
  <translation>QGIS 绘制 {0} 时未应用其 {1} 度的旋转。结果已绕配准点逆时针旋转该角度。</translation></message>
<message><location filename="../core/io/grids/formats/er_mapper.py"/>
  <source>QGIS draws {0} without its place and cell size. Results are placed as its header says.</source>
  <translation>QGIS 绘制 {0} 时未应用其位置和网格间距。结果已按其文件头定位。</translation></message>
<message><location filename="../core/io/grids/formats/er_mapper.py"/>
  <source>metres</source>
  <translation>米</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>uif</source>
  <translation>uif</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>its data type is none that Geosoft writes</source>
  <translation>其数据类型不是 Geosoft 所用的类型</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>its header gives {0} by {1} cells</source>
  <translation>其文件头给出的网格单元数为 {0} × {1}</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>the scale or the base of its values is impossible</source>
  <translation>其数值的比例因子或基值不合理</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>its {0} compressed blocks do not make {1} rows or columns</source>
  <translation>其 {0} 个压缩块无法构成 {1} 行或列</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>its table of compressed blocks is impossible</source>
  <translation>其压缩块索引表不合理</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>its header claims more cells than its compressed blocks can hold</source>
  <translation>其文件头声明的网格单元数超出了压缩块的容量</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>compressed block {0} is not a sound zlib stream</source>
  <translation>压缩块 {0} 不是完好的 zlib 数据流</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>compressed block {0} does not hold the cells that the header claims</source>
  <translation>压缩块 {0} 所含的网格单元与文件头声明的不符</translation></message>
<message><location filename="../core/io/grids/formats/geosoft.py"/>
  <source>it ends before its last cell</source>
  <translation>文件在最后一个网格单元之前就已结束</translation></message>
<message><location filename="../core/io/grids/formats/geosoft_writer.py"/>
  <source>The format of {0} cannot hold this grid's sheared cells. Use .tif.</source>
  <translation>{0} 的格式无法保存此网格中有剪切变形的网格单元。请使用 .tif。</translation></message>
<message><location filename="../core/io/grids/formats/gmt.py"/>
  <source>its length does not match its {0} by {1} cells</source>
  <translation>其长度与 {0} × {1} 个网格单元不符</translation></message>
<message><location filename="../core/io/grids/formats/gmt.py"/>
  <source>its values do not span the range that its header gives</source>
  <translation>其数值范围与文件头给出的不符</translation></message>
<message><location filename="../core/io/grids/formats/gmt.py"/>
  <source>it does not hold the whole of a GMT grid</source>
  <translation>它不包含完整的 GMT 网格</translation></message>
<message><location filename="../core/io/grids/formats/gxf.py"/>
  <source>it has no #GRID</source>
  <translation>缺少 #GRID</translation></message>
<message><location filename="../core/io/grids/formats/gxf.py"/>
  <source>#POINTS, #ROWS, #GTYPE or #SENSE is impossible</source>
  <translation>#POINTS、#ROWS、#GTYPE 或 #SENSE 的值不合理</translation></message>
<message><location filename="../core/io/grids/formats/gxf.py"/>
  <source>QGIS draws {0} without its #ROTATION or #SENSE. Results are placed as the file specifies.</source>
  <translation>QGIS 绘制 {0} 时未应用其 #ROTATION 或 #SENSE。结果已按文件的规定定位。</translation></message>
<message><location filename="../core/io/grids/formats/gxf.py"/>
  <source>it holds {0} values for {1} by {2} cells</source>
  <translation>它包含 {0} 个值，而网格单元数为 {1} × {2}</translation></message>
<message><location filename="../core/io/grids/formats/gxf.py"/>
  <source>a run of repeated values is incomplete</source>
  <translation>有一段重复值不完整</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>The axis '{0}' of {1} is not evenly spaced. Resample it to a regular grid.</source>
  <translation>{1} 的坐标轴 '{0}' 不是等间距的。请将其重采样为规则网格。</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>{0} is placed by its axes '{1}' and '{2}'; QGIS may draw it elsewhere.</source>
  <translation>{0} 按其坐标轴 '{1}' 和 '{2}' 定位；QGIS 可能将它绘制在别处。</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>local units</source>
  <translation>局部坐标单位</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>The axes of {0} cannot be read ({1}). Export it again.</source>
  <translation>无法读取 {0} 的坐标轴（{1}）。请重新导出。</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>The last two axes of {0}, '{1}' and '{2}', are not those of its map. Save one slice of it, or put the map's axes last.</source>
  <translation>{0} 的最后两个轴 '{1}' 和 '{2}' 不是平面坐标轴。请单独保存其中一个切片，或将平面坐标轴放在最后。</translation></message>
<message><location filename="../core/io/grids/formats/netcdf.py"/>
  <source>The axes of {0} are in '{1}' and '{2}'. Give both the same unit.</source>
  <translation>{0} 的两个坐标轴单位分别为 '{1}' 和 '{2}'。请统一单位。</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>{0} holds a single line of points, not a grid. Use the profile tools for it.</source>
  <translation>{0} 只包含一条线上的点，不是网格。请使用剖面工具处理。</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>{0} points lie on a grid of {1} nodes.</source>
  <translation>{0} 个点位于有 {1} 个节点的网格上。</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>Only {0} of the nodes have a point. Check that this is a grid.</source>
  <translation>只有 {0} 的节点上有数据点。请检查这是否为网格。</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>{0} is not a regular grid: {1}. Check the columns, or if these are scattered points, use 'Grid stations or flight lines' (gridpoints).</source>
  <translation>{0} 不是规则网格：{1}。请检查各列；若为离散点，请使用 '测点或航测测线网格化'（gridpoints）。</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>its points lie on one line</source>
  <translation>其各点位于同一条直线上</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>{0} goes from {1} to {2}, where the usual step is {3}</source>
  <translation>{0} 从 {1} 跳到 {2}，而通常的步长为 {3}</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>its {0} points would need {1} by {2} nodes</source>
  <translation>其 {0} 个点需要 {1} × {2} 个节点</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>the node at {0}, {1} has two different values</source>
  <translation>位于 {0}, {1} 的节点有两个不同的值</translation></message>
<message><location filename="../core/io/grids/formats/nodes.py"/>
  <source>{0} nodes have repeated readings, which are averaged.</source>
  <translation>{0} 个节点有重复读数，已取平均值。</translation></message>
<message><location filename="../core/io/grids/formats/stored.py"/>
  <source>{0} is truncated or damaged: {1}. Copy or export it again.</source>
  <translation>{0} 不完整或已损坏：{1}。请重新复制或导出。</translation></message>
<message><location filename="../core/io/grids/formats/stored.py"/>
  <source>its origin, cell size or rotation is impossible</source>
  <translation>其原点、网格间距或旋转角不合理</translation></message>
<message><location filename="../core/io/grids/formats/stored.py"/>
  <source>its header calls for at least {0} bytes, and it holds {1}</source>
  <translation>其文件头要求至少 {0} 字节，而实际只有 {1} 字节</translation></message>
<message><location filename="../core/io/grids/formats/text_grids.py"/>
  <source>its header gives it no cells</source>
  <translation>其文件头给出的网格单元数为零</translation></message>
<message><location filename="../core/io/grids/formats/text_grids.py"/>
  <source>it holds more than the {0} values that its header calls for</source>
  <translation>它包含的值多于文件头要求的 {0} 个</translation></message>
<message><location filename="../core/io/grids/formats/text_grids.py"/>
  <source>it holds {0} values, and its header calls for {1}</source>
  <translation>它包含 {0} 个值，而文件头要求 {1} 个</translation></message>
<message><location filename="../core/io/grids/formats/text_grids.py"/>
  <source>{0} holds '{1}', which is not a number. Correct it, or write NaN for a gap.</source>
  <translation>{0} 中的 '{1}' 不是数值。请更正，或用 NaN 表示空白区。</translation></message>
<message><location filename="../core/io/grids/formats/text_grids.py"/>
  <source>{0} holds words, such as '{1}', in place of values. Each is a gap.</source>
  <translation>{0} 中有些数值位置上是文字，如 '{1}'，均按空白区处理。</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>{0} is not a known kind of grid, nor a table with columns of x, y and a value. {1}.</source>
  <translation>{0} 既不是已知类型的网格，也不是含 x、y 和数值列的表格。{1}。</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>No heading names a coordinate, so x is taken from {0} and y from {1}. If that is wrong, set X_FIELD and Y_FIELD.</source>
  <translation>没有表示坐标的列名，故 x 取自 {0}，y 取自 {1}。若有误，请设置 X_FIELD 和 Y_FIELD。</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>it ends in the middle of its last row</source>
  <translation>文件在最后一行的中途结束</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>The values are taken from {0}. To use another, set VALUE_FIELD.</source>
  <translation>数值取自 {0}。若要使用其他列，请设置 VALUE_FIELD。</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>The coordinates are in kilometres, and have been changed to metres.</source>
  <translation>坐标单位为千米，已换算为米。</translation></message>
<message><location filename="../core/io/grids/formats/xyz.py"/>
  <source>{0}: the row with the value {1} has no x or y. Correct or delete it.</source>
  <translation>{0}：值为 {1} 的行缺少 x 或 y。请更正或删除该行。</translation></message>
<message><location filename="../core/io/grids/formats/zmap.py"/>
  <source>its {0}, which gives cells of {1} by {2}</source>
  <translation>其{0}，相应的网格间距为 {1} × {2}</translation></message>
<message><location filename="../core/io/grids/formats/zmap.py"/>
  <source>cells' edges (as QGIS draws it)</source>
  <translation>网格单元的外边缘（QGIS 即按此绘制）</translation></message>
<message><location filename="../core/io/grids/formats/zmap.py"/>
  <source>outer nodes</source>
  <translation>最外侧节点</translation></message>
<message><location filename="../core/io/grids/formats/zmap.py"/>
  <source>The limits of the ZMAP grid {0} are assumed to be {1}. Some programs mean {2}.</source>
  <translation>假定 ZMAP 网格 {0} 的范围界限是{1}。有些软件指的则是{2}。</translation></message>
<message><location filename="../core/io/grids/image_writer.py"/>
  <source>Cannot write {0}: the RGB output is a GeoTIFF. Use .tif.</source>
  <translation>无法写入 {0}：RGB 输出为 GeoTIFF。请使用 .tif。</translation></message>
<message><location filename="../core/io/grids/image_writer.py"/>
  <source>Cannot write {0} ({1}). Check the free space.</source>
  <translation>无法写入 {0}（{1}）。请检查可用空间。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>it is empty</source>
  <translation>文件为空</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>Band {0} of {1} is empty: every cell is nodata. Check the band and its nodata value.</source>
  <translation>{1} 的波段 {0} 为空：所有网格单元都是无效值。请检查波段及其无效值设置。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is a GMT native binary grid.</source>
  <translation>{0} 是 GMT 原生二进制网格。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is a Geosoft grid.</source>
  <translation>{0} 是 Geosoft 网格。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is a GMT 3 netCDF grid.</source>
  <translation>{0} 是 GMT 3 netCDF 网格。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is a GXF grid.</source>
  <translation>{0} 是 GXF 网格。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} has only band 1, not band {1}.</source>
  <translation>{0} 只有波段 1，没有波段 {1}。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is not a Geosoft, Surfer, GMT or other known grid, or it is truncated or damaged. Export it again, as GeoTIFF, GXF or XYZ text.</source>
  <translation>{0} 不是 Geosoft、Surfer、GMT 或其他已知格式的网格，或者文件不完整或已损坏。请重新导出为 GeoTIFF、GXF 或 XYZ 文本。</translation></message>
<message><location filename="../core/io/grids/opening.py"/>
  <source>{0} is in no known raster format, or is truncated, so it was tried as XYZ text. {1} 'Import grid' can be told which columns to read.</source>
  <translation>{0} 不属于任何已知的栅格格式，或文件不完整，故已尝试按 XYZ 文本读取。{1}可在 '导入网格' 中指定要读取的列。</translation></message>
<message><location filename="../core/io/grids/placing.py"/>
  <source>The units of the coordinates</source>
  <translation>坐标单位</translation></message>
<message><location filename="../core/io/grids/placing.py"/>
  <source>The coordinates of {0} are in '{1}', which is not a known length or degrees. Correct the file, or give the CRS or the units of the coordinates.</source>
  <translation>{0} 的坐标单位为 '{1}'，既不是已知的长度单位，也不是度。请更正文件，或给定坐标参照系或坐标单位。</translation></message>
<message><location filename="../core/io/grids/placing.py"/>
  <source>The coordinates of {0} are in {1}.</source>
  <translation>{0} 的坐标单位为 {1}。</translation></message>
<message><location filename="../core/io/grids/placing.py"/>
  <source>The coordinates of {0} are in {1}, and have been changed to the unit of its CRS ({2}).</source>
  <translation>{0} 的坐标单位为 {1}，已换算为其坐标参照系的单位（{2}）。</translation></message>
<message><location filename="../core/io/grids/raster_writer.py"/>
  <source>A grid is needed, not {0}. Use Grid.from_array(values, cell_size).</source>
  <translation>需要网格，而不是 {0}。请使用 Grid.from_array(values, cell_size)。</translation></message>
<message><location filename="../core/io/grids/raster_writer.py"/>
  <source>Cannot write {0}: GDAL writes no grid of real numbers with that extension. Use .tif, .nc, .ers, .asc, .grd (Surfer) or .geosoft.grd.</source>
  <translation>无法写入 {0}：GDAL 不能以该扩展名写出实数网格。请使用 .tif、.nc、.ers、.asc、.grd（Surfer）或 .geosoft.grd。</translation></message>
<message><location filename="../core/io/grids/raster_writer.py"/>
  <source>The format of {0} cannot hold this grid's rotation. Use .tif.</source>
  <translation>{0} 的格式无法保存此网格的旋转。请使用 .tif。</translation></message>
<message><location filename="../core/io/grids/raster_writer.py"/>
  <source>Cannot write {0} ({1}). Check the free space, or use .tif.</source>
  <translation>无法写入 {0}（{1}）。请检查可用空间，或使用 .tif。</translation></message>
<message><location filename="../core/io/grids/raster_writer.py"/>
  <source>The format of {0} has no double precision, so it is written in single precision.</source>
  <translation>{0} 的格式不支持双精度，故以单精度写入。</translation></message>
<message><location filename="../core/io/grids/read_back.py"/>
  <source>it does not read back as it was written</source>
  <translation>回读的内容与写入的不一致</translation></message>
<message><location filename="../core/io/grids/read_back.py"/>
  <source>The format of {0} cannot hold this grid's rotation or cell shape. Use .tif.</source>
  <translation>{0} 的格式无法保存此网格的旋转或网格单元形状。请使用 .tif。</translation></message>
<message><location filename="../core/io/grids/replacing.py"/>
  <source>its format and whatever else it holds</source>
  <translation>其格式及所含的其他内容</translation></message>
<message><location filename="../core/io/grids/replacing.py"/>
  <source>its other bands</source>
  <translation>其中的其他波段</translation></message>
<message><location filename="../core/io/grids/replacing.py"/>
  <source>its other grids</source>
  <translation>其中的其他网格</translation></message>
<message><location filename="../core/io/grids/replacing.py"/>
  <source>its format</source>
  <translation>其格式</translation></message>
<message><location filename="../core/io/grids/replacing.py"/>
  <source>An output written over the input {0} would destroy {1}. Choose another name.</source>
  <translation>用输出覆盖输入 {0} 会破坏{1}。请另选名称。</translation></message>
<message><location filename="../core/io/grids/sources.py"/>
  <source>Cannot read {0} ({1}).</source>
  <translation>无法读取 {0}（{1}）。</translation></message>
<message><location filename="../core/io/grids/sources.py"/>
  <source>{0} cannot be unpacked ({1}). The archive may be truncated.</source>
  <translation>无法解压 {0}（{1}）。压缩包可能不完整。</translation></message>
<message><location filename="../core/io/grids/sources.py"/>
  <source>{0} is truncated or damaged ({1}). Copy it again.</source>
  <translation>{0} 不完整或已损坏（{1}）。请重新复制。</translation></message>
<message><location filename="../core/io/grids/sources.py"/>
  <source>{0} holds {1} files that may be grids ({2}). Unpack it, or name one as {3}/NAME.</source>
  <translation>{0} 中有 {1} 个文件可能是网格（{2}）。请先解压，或以 {3}/NAME 的形式指定其中一个。</translation></message>
<message><location filename="../core/io/grids/truncation.py"/>
  <source>The last number in {0} looks cut short. Check that the file is whole.</source>
  <translation>{0} 中的最后一个数似乎被截断。请检查文件是否完整。</translation></message>
<message><location filename="../core/io/grids/truncation.py"/>
  <source>it does not hold what its header describes</source>
  <translation>其内容与文件头的描述不符</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>Scintrex CG-5</source>
  <translation>Scintrex CG-5</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>Scintrex CG-6</source>
  <translation>Scintrex CG-6</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>ZLS Burris</source>
  <translation>ZLS Burris</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>Geometrics G-858</source>
  <translation>Geometrics G-858</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>Geometrics MagArrow</source>
  <translation>Geometrics MagArrow</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>Sensys MagDrone</source>
  <translation>Sensys MagDrone</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0} is not a file, or does not exist.</source>
  <translation>{0} 不是文件，或不存在。</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0} looks like a {1} file, but has no readings in a layout that is known. Download it again, or save the readings as a table with a heading over each column.</source>
  <translation>{0} 像是 {1} 文件，但其中没有按已知格式排列的读数。请重新下载，或将读数保存为每列都有列名的表格。</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0}: rows that are damaged or cut short are left out, {1} in all ({2}).</source>
  <translation>{0}：已剔除损坏或不完整的行，共 {1} 行（{2}）。</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0} is an observatory's record of one place (IAGA-2002). Give it to the tool magnetometer as the base station of a survey.</source>
  <translation>{0} 是地磁台的定点记录（IAGA-2002）。请将其作为测量的日变站数据提供给工具 magnetometer。</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0} holds the raw readings of a {1} gravimeter, with its drift still in them. Run the tool gravimeter on it first, and then the tool bouguer on the stations.</source>
  <translation>{0} 是 {1} 重力仪的原始读数，尚未作零漂改正。请先用工具 gravimeter 处理，再对所得测点运行工具 bouguer。</translation></message>
<message><location filename="../core/io/instruments/files.py"/>
  <source>{0} is the raw log of a {1} magnetometer, with the daily variation, the turns and the lag still in it. Run the tool magnetometer on it first, and grid the column 'corrected' of its output.</source>
  <translation>{0} 是 {1} 磁力仪的原始记录，仍含有日变、转弯段和滞后的影响。请先用工具 magnetometer 处理，再对其输出的 'corrected' 列作网格化。</translation></message>
<message><location filename="../core/io/instruments/gravimeters.py"/>
  <source>{0}: readings that are disabled with # are left out, {1} in all.</source>
  <translation>{0}：已剔除用 # 禁用的读数，共 {1} 个。</translation></message>
<message><location filename="../core/io/instruments/gravimeters.py"/>
  <source>{0}: {1} of the readings have no instrument height. Their sensor is taken to be {2} m above the mark, as is usual for the rest.</source>
  <translation>{0}：有 {1} 个读数缺少仪器高。已按其余读数的常用值，取传感器高出测点标志 {2} m。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the station</source>
  <translation>测点</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the line</source>
  <translation>测线</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the meter</source>
  <translation>仪器</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the readings</source>
  <translation>读数</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the instrument's height</source>
  <translation>仪器高</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the tide</source>
  <translation>固体潮</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the vertical gradient</source>
  <translation>垂向梯度</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>their deviations</source>
  <translation>读数的标准差</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>the observed gravity</source>
  <translation>观测重力值</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0} is in no layout that is known: it is not from a Scintrex CG-5 or CG-6 or a Burris meter, and is not a field book with columns headed station, time and reading. {1}.</source>
  <translation>{0} 的格式无法识别：它既不是来自 Scintrex CG-5、CG-6 或 Burris 重力仪，也不是含 station、time 和 reading 列的野外记录簿。{1}。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>no column was found for the readings</source>
  <translation>未找到读数列</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>several columns could hold the readings ({0})</source>
  <translation>有多列可能是读数（{0}）</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0}: {1} is in a unit of gravity already, so no counter table applies to it. Leave that out (COUNTER_TABLE), or give the column of counter readings (VALUE_FIELD).</source>
  <translation>{0}：{1} 已是重力单位，不适用格值表。请去掉格值表（COUNTER_TABLE），或指定计数器读数列（VALUE_FIELD）。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0}: {1} seems to be in the units of the meter's dial, but is taken as mGal. Give the meter's counter table (COUNTER_TABLE) or its dial constant (SCALE).</source>
  <translation>{0}：{1} 的单位似乎是仪器度盘的格数，但已按 mGal 处理。请给定仪器的格值表（COUNTER_TABLE）或格值（SCALE）。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0}: the value at counter {1} does not follow from the row above it and that row's factor. Check both against the maker's sheet.</source>
  <translation>{0}：计数器读数 {1} 处的值与按上一行及其间隔因子推算的结果不符。请对照厂家的格值表核对这两行。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0} is not a counter table, which has three columns: the counter reading, its value in mGal, and the factor for the interval. {1}.</source>
  <translation>{0} 不是格值表。格值表应有三列：计数器读数、对应的 mGal 值和间隔因子。{1}。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0}: from their size, the heights in {1} are taken as centimetres.</source>
  <translation>{0}：根据数值大小，{1} 中的高度按厘米处理。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0} needs columns headed longitude and latitude, or easting and northing. {1}.</source>
  <translation>{0} 需要名为 longitude 和 latitude，或 easting 和 northing 的列。{1}。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0}: the known gravity seems to be for {1} above the marks, and is used as it is. All stations then come out for about that height, where gravity is less by 0.3 mGal for each metre.</source>
  <translation>{0}：已知重力值似乎对应测点标志以上 {1} 处，现按原值使用。因此所有测点的结果都大致对应该高度，而每升高一米，重力值减小 0.3 mGal。</translation></message>
<message><location filename="../core/io/instruments/gravity_tables.py"/>
  <source>{0} has no column of heights. {1}. Give it (HEIGHT_FIELD). For the stations of a gravimeter, give that tool a table of positions that has heights.</source>
  <translation>{0} 没有高程列。{1}。请指定该列（HEIGHT_FIELD）。若为重力仪的测点，请向该工具提供含高程的点位表。</translation></message>
<message><location filename="../core/io/instruments/magnetic_tables.py"/>
  <source>the total field</source>
  <translation>总场</translation></message>
<message><location filename="../core/io/instruments/magnetic_tables.py"/>
  <source>{0} is in no layout that is known: it is not from a GSM-19, a G-858, a MagArrow, a MagDrone or an observatory, and is not a table with a column of times. {1}. If one of those holds the times, head it 'time'.</source>
  <translation>{0} 的格式无法识别：它既不是来自 GSM-19、G-858、MagArrow、MagDrone 或地磁台，也不是含时间列的表格。{1}。若其中某列是时间，请将其命名为 'time'。</translation></message>
<message><location filename="../core/io/instruments/magnetic_tables.py"/>
  <source>several columns could hold the total field ({0})</source>
  <translation>有多列可能是总场（{0}）</translation></message>
<message><location filename="../core/io/instruments/magnetic_tables.py"/>
  <source>{0}: the field is taken from {1}, and {2} is taken as a second sensor. To use only one, give its column (VALUE_FIELD).</source>
  <translation>{0}：场值取自 {1}，{2} 视为第二个传感器。若只用其中一个，请指定其所在列（VALUE_FIELD）。</translation></message>
<message><location filename="../core/io/instruments/magnetometers.py"/>
  <source>{0} has no total field, and not the components to compute it from. Use another file.</source>
  <translation>{0} 中没有总场，也没有可用于计算总场的分量。请使用其他文件。</translation></message>
<message><location filename="../core/io/instruments/reading.py"/>
  <source>{0} is a file of the kind {1}. Use the tool {2}.</source>
  <translation>{0} 是 {1} 类型的文件。请使用工具 {2}。</translation></message>
<message><location filename="../core/io/instruments/reading.py"/>
  <source>{0} is read as a file of the kind {1}.</source>
  <translation>{0} 按 {1} 类型的文件读取。</translation></message>
<message><location filename="../core/io/instruments/reading.py"/>
  <source>The mGal in a unit of the readings (SCALE)</source>
  <translation>每单位读数对应的 mGal 值（SCALE）</translation></message>
<message><location filename="../core/io/instruments/reading.py"/>
  <source>The readings of {0} are in mGal already, so the counter table is not applied to them.</source>
  <translation>{0} 的读数单位已是 mGal，故未应用格值表。</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>the date</source>
  <translation>日期</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>the time</source>
  <translation>时间</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>{0}: '{1}' in {2} is not a time. Write it as 14:05 or 14:05:30.</source>
  <translation>{0}：{2} 中的 '{1}' 不是时间。请写成 14:05 或 14:05:30。</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>{0}: {1} holds no times. Give their column (TIME_FIELD).</source>
  <translation>{0}：{1} 中没有时间。请指定时间列（TIME_FIELD）。</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>hours and minutes, as in 1405</source>
  <translation>时和分（如 1405）</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>fractions of a day</source>
  <translation>以天为单位的小数</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>hours and minutes, as in 14.05</source>
  <translation>时和分（如 14.05）</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>decimal hours</source>
  <translation>十进制小时</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>{0}: the times in {1} are taken as {2}. If they are not, write them as 14:05:30, or state their unit in the heading, as in 'time (s)'.</source>
  <translation>{0}：{1} 中的时间按{2}处理。若非如此，请写成 14:05:30，或在列名中注明单位，如 'time (s)'。</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>{0}: '{1}' is not a date, in the order of the others. Write it as 2024-09-25.</source>
  <translation>{0}：按其他日期的年月日顺序，'{1}' 不是有效日期。请写成 2024-09-25。</translation></message>
<message><location filename="../core/io/instruments/timestamps.py"/>
  <source>{0}: the date '{1}' is read with its day first, as {2}. If its month is first, say so (DATE_ORDER).</source>
  <translation>{0}：日期 '{1}' 按日在前的顺序读作 {2}。若是月在前，请指明（DATE_ORDER）。</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>the readings' heights</source>
  <translation>读数的高度</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>the ground's elevation</source>
  <translation>地面高程</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>the clearance above it</source>
  <translation>离地高度</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>{0}: {1} seems to be the clearance above the ground. It is used as the height, which is right only where the ground is flat.</source>
  <translation>{0}：{1} 似乎是离地高度。现将其用作高度，这仅在地形平坦时才正确。</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>{0}: {1} is taken as the ground's elevation, and the clearance in {2} is added to it. If either is the sensor's height, give it (HEIGHT_FIELD).</source>
  <translation>{0}：{1} 视为地面高程，并加上了 {2} 中的离地高度。若其中某列就是传感器的高度，请指定该列（HEIGHT_FIELD）。</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>{0} has a column of depths, so {1} may count from the sea floor. It is taken as the height above one level datum. If it is not, give a column that is (HEIGHT_FIELD).</source>
  <translation>{0} 含有深度列，因此 {1} 可能是从海底起算的。现将其视为相对同一水平基准面的高度。若非如此，请指定符合此要求的列（HEIGHT_FIELD）。</translation></message>
<message><location filename="../core/io/points/heights.py"/>
  <source>{0} states no unit, and is taken as metres though the coordinates are in feet. If the heights are in feet too, say so in their heading, as in 'elevation (ft)'.</source>
  <translation>{0} 未注明单位，虽然坐标单位为英尺，仍按米处理。若高度单位也是英尺，请在列名中注明，如 'elevation (ft)'。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>the type of line</source>
  <translation>测线类型</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>line type</source>
  <translation>line type</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0}: the scale '{1}' in {2} is not applied, so the values stay as they are written.</source>
  <translation>{0}：未应用 {2} 中的比例因子 '{1}'，数值保持原样。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>their coordinates are 0</source>
  <translation>其坐标为 0</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0} says so</source>
  <translation>{0} 有此标记</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>the position sticks and then jumps ahead</source>
  <translation>位置停滞后又向前跳跃</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0}: the readings that have no position fix are left out ({1} in all), where {2}.</source>
  <translation>{0}：已剔除未定位的读数（共 {1} 个），依据是：{2}。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>or</source>
  <translation>或</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0}: the coordinates were not found. {1}. Give their columns (X_FIELD and Y_FIELD) by name or number.</source>
  <translation>{0}：未找到坐标。{1}。请按列名或列号指定坐标列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>Latitude and longitude are swapped: x is {0} and y is {1}. Give the longitude as x (X_FIELD) and the latitude as y (Y_FIELD).</source>
  <translation>经纬度颠倒了：x 为 {0}，y 为 {1}。请将经度指定为 x（X_FIELD），纬度指定为 y（Y_FIELD）。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0}: the positions are taken from {1}, but the sensor's own may be in {2}. To use those, give them (X_FIELD and Y_FIELD).</source>
  <translation>{0}：位置取自 {1}，但传感器自身的位置可能在 {2} 中。若要使用后者，请指定相应的列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/io/points/layout.py"/>
  <source>{0}: {1} is not applied. If the positions are the boat's, each reading lies that far ahead of where it was made.</source>
  <translation>{0}：未应用 {1}。若所记位置是船的位置，则每个读数都比实际测量位置超前这一距离。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>epsg code</source>
  <translation>epsg code</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>horizontal datum</source>
  <translation>horizontal datum</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>the UTM zone</source>
  <translation>UTM 带号</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0}: {1} differs between rows, as '{2}' and '{3}' do, but all are taken to have one CRS. Convert them to one if they do not.</source>
  <translation>{0}：各行的 {1} 不一致，如 '{2}' 和 '{3}'，但均按同一坐标参照系处理。若实际不同，请先转换到同一坐标参照系。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0} states that its CRS is {1}, but the one that was given, {2}, is used.</source>
  <translation>{0} 注明其坐标参照系为 {1}，但实际使用的是所给定的 {2}。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The coordinates look like degrees, and are taken as longitude and latitude. If they are not, state their unit in the header, as in 'x (m)'.</source>
  <translation>坐标看起来以度为单位，已按经纬度处理。若非如此，请在表头中注明单位，如 'x (m)'。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The CRS is taken as {0}, from the words in {1}. If that is wrong, give the CRS (CRS).</source>
  <translation>根据 {1} 中的文字，坐标参照系取为 {0}。如有误，请指定坐标参照系 (CRS)。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The coordinates have no CRS, and are taken to be in {0}. If that is wrong, or to place the grid on a map, give their CRS (CRS).</source>
  <translation>坐标没有坐标参照系，单位按 {0} 处理。若有误，或需要在地图上定位网格，请给定其坐标参照系（CRS）。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0} names the datum {1}, but its longitudes and latitudes are taken to be on WGS 84, which may move them by some hundreds of metres. If they are on that datum, give its CRS (CRS).</source>
  <translation>{0} 注明的大地基准为 {1}，但其经纬度已按 WGS 84 处理，位置可能因此偏移数百米。若确实采用该基准，请给定其坐标参照系（CRS）。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0} names UTM zone {1}, but its coordinates are taken to be in zone {2}. If that is wrong, give their own CRS (CRS).</source>
  <translation>{0} 注明为 UTM {1} 带，但其坐标已按 {2} 带处理。若有误，请给定其自身的坐标参照系（CRS）。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The coordinates in {0} state no unit, and lie in the area of {1} only if they are kilometres, so they are taken as such. If they are not, state their unit, as in 'x (m)'.</source>
  <translation>{0} 中的坐标未注明单位，且只有以千米计才落在 {1} 的适用范围内，故按千米处理。若非如此，请注明单位，如 'x (m)'。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The coordinates in {0} lie in the area of {1} only if x and y are swapped. They are used as they stand: if x is the northing, give the columns (X_FIELD and Y_FIELD).</source>
  <translation>{0} 中的坐标只有在 x、y 互换后才落在 {1} 的适用范围内。现按原样使用；若 x 是北向坐标，请指定坐标列（X_FIELD 和 Y_FIELD）。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The coordinates in {0} lie far outside the area of {1}. They are used as they stand. Check the CRS (CRS), or state their unit, as in 'x (ft)'.</source>
  <translation>{0} 中的坐标远在 {1} 的适用范围之外，现按原样使用。请检查坐标参照系 (CRS)，或注明其单位，如“x (ft)”。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0}: the letters in {1} put the rows on the other side of the equator from their CRS. If the letters are right, give the CRS of that hemisphere (CRS).</source>
  <translation>{0}：{1}中的字母表明这些行与其坐标参照系分处赤道两侧。如果字母无误，请指定该半球的坐标参照系 (CRS)。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0}: {1} says {2}, but the coordinates are taken to be in UTM zone {3}. If that is wrong, give their own CRS (CRS).</source>
  <translation>{0}：{1} 注明为 {2}，但坐标已按 UTM {3} 带处理。若有误，请给定其自身的坐标参照系（CRS）。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>{0}: {1} puts the rows in the UTM zones {2}. Give the CRS of one of them (CRS), and the rest are converted to it. If these are not UTM zones, rename the column.</source>
  <translation>{0}：{1} 表明各行分属 UTM {2} 带。请给定其中一个带的坐标参照系（CRS），其余各带将转换到该带。若这些不是 UTM 带号，请重命名该列。</translation></message>
<message><location filename="../core/io/points/placing.py"/>
  <source>The rows of {0} lie in the UTM zones {1}, and are all put in zone {2}.</source>
  <translation>{0} 的各行分属 UTM {1} 带，已全部转换到 {2} 带。</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>the state of the position</source>
  <translation>定位状态</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>a quality flag</source>
  <translation>质量标志</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>{0}: the readings that {1} marks as bad are left out ({2} in all). To keep them, rename that column.</source>
  <translation>{0}：已剔除被 {1} 标记为不合格的读数（共 {2} 个）。若要保留，请重命名该列。</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>{0}: {1} marks every reading as bad, so it is passed over.</source>
  <translation>{0}：{1} 将所有读数都标记为不合格，故忽略该列。</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>'{0}' on {1}</source>
  <translation>{1} 行为 '{0}'</translation></message>
<message><location filename="../core/io/points/quality.py"/>
  <source>{0}: {1} looks like a quality flag, but its meaning is not known, and the rows that it marks ({2}) are kept. If they are bad, delete them.</source>
  <translation>{0}：{1} 像是质量标志，但含义不明，其标记的行（{2}）已保留。若这些行不合格，请将其删除。</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>the distance</source>
  <translation>距离</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>Give both coordinate columns (X and Y), or neither.</source>
  <translation>两个坐标列（X 和 Y）须同时指定，或都不指定。</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>The readings are taken from {0}. To use another, set VALUE.</source>
  <translation>读数取自 {0}。若要使用其他列，请设置 VALUE。</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>{0}: no column is headed as readings, so {1}, the only one left, is taken.</source>
  <translation>{0}：没有表示读数的列名，故采用仅剩的一列 {1}。</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>, which could be in {0}</source>
  <translation>，可能在 {0} 中</translation></message>
<message><location filename="../core/io/profiles/columns.py"/>
  <source>{0}: it is not clear where the stations are{1}. {2}. Give the distance column (DISTANCE) or the coordinate columns (X and Y), and the readings' column (VALUE), by name or number.</source>
  <translation>{0}：无法确定测点位置{1}。{2}。请按列名或列号指定距离列（DISTANCE）或坐标列（X 和 Y），以及读数列（VALUE）。</translation></message>
<message><location filename="../core/io/profiles/pickets.py"/>
  <source>The stations in {0} count as negative to the west and south.</source>
  <translation>{0} 中的测点位置以向西、向南为负。</translation></message>
<message><location filename="../core/io/profiles/pickets.py"/>
  <source>{0}: {1} is taken as the way that the line was walked, not as the side of a base line. If it is the side, write the stations as in 300W and 290E.</source>
  <translation>{0}：{1} 视为测线的行进方向，而不是位于基线的哪一侧。若表示的是哪一侧，请将测点写成 300W、290E 的形式。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>{0}: no reading or no position. Such rows ({1} in all) are left without results.</source>
  <translation>{0}：缺少读数或位置。此类行（共 {1} 行）不给出结果。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>{0}: {1} agree, so they are averaged. To use one alone, set VALUE.</source>
  <translation>{0}：{1} 彼此吻合，故取其平均值。若只用其中一列，请设置 VALUE。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>The distance</source>
  <translation>距离</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>Choose another column, or set the unit (DISTANCE_UNIT).</source>
  <translation>请选择其他列，或设置单位（DISTANCE_UNIT）。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>The distances are in {0}.</source>
  <translation>距离单位为 {0}。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>The distances in {0} are taken as metres. If they are not, set their unit (DISTANCE_UNIT).</source>
  <translation>{0} 中的距离按米处理。若非如此，请设置其单位（DISTANCE_UNIT）。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>{0} has latitudes beyond 90 degrees. Check that X and Y are not swapped.</source>
  <translation>{0} 中有超过 90 度的纬度。请检查 X 和 Y 是否颠倒。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>look like degrees, so they are taken as such</source>
  <translation>看起来以度为单位，故按度处理</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>are taken as metres</source>
  <translation>按米处理</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>The coordinates have no CRS and {0}. If that is wrong, give one (CRS).</source>
  <translation>坐标没有坐标参照系，{0}。若有误，请给定坐标参照系（CRS）。</translation></message>
<message><location filename="../core/io/profiles/reading.py"/>
  <source>(no name)</source>
  <translation>（未命名）</translation></message>
<message><location filename="../core/io/soundings/cells.py"/>
  <source>Correct the heading, or convert the column to {0}.</source>
  <translation>请更正列名，或将该列换算为 {0}。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>there is no column of spacings, such as AB/2</source>
  <translation>没有极距列，如 AB/2</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} and {1} are both spacings, which is ambiguous</source>
  <translation>{0} 和 {1} 都是极距，存在歧义</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>the spacings in {0} are in no order, unlike {1}</source>
  <translation>{0} 中的极距没有顺序，而 {1} 却是有序的</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} is not a known heading, and its numbers could be MN (mn) or MN/2 (mn2)</source>
  <translation>{0} 不是已知的列名，其数值可能是 MN（mn）或 MN/2（mn2）</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>the array is named as Wenner, but {0} looks like an MN (mn) or MN/2 (mn2) that is not a third of AB</source>
  <translation>装置标为温纳装置，但{0}像是不等于 AB 三分之一的 MN (mn) 或 MN/2 (mn2)</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0}: {1} could be MN or MN/2, so it is not used, and MN is taken as very short. To use it, set COLUMNS to mn = {2} or mn2 = {3}.</source>
  <translation>{0}：{1} 可能是 MN，也可能是 MN/2，故未予使用，MN 按极小处理。若要使用该列，请将 COLUMNS 设为 mn = {2} 或 mn2 = {3}。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>Convert the spacings to m or ft. If the word is no unit, name the column (COLUMNS).</source>
  <translation>请将极距换算为 m 或 ft。若该词不是单位，请指明该列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0}: '{1}' in {2} is not a known unit, and is passed over.</source>
  <translation>{0}：{2} 中的 '{1}' 不是已知单位，已忽略。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>there is a current but no voltage</source>
  <translation>有电流但没有电压</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>there is no column of apparent resistivity, nor of V and I</source>
  <translation>既没有视电阻率列，也没有 V 和 I 列</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0}: no heading says 'resistivity', so {1} are taken as apparent resistivities. If that is wrong, name the columns (COLUMNS).</source>
  <translation>{0}：没有列名含 'resistivity'，故将 {1} 视为视电阻率。若有误，请指明各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} is not a known heading, and its numbers are unlike a sounding's</source>
  <translation>{0} 不是已知的列名，其数值也不像电测深数据</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} times a geometric factor gives {1}, so it may be a resistance (r)</source>
  <translation>{0} 乘以装置系数等于 {1}，因此它可能是电阻（r）</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0}: {1} is taken as apparent resistivity, but it falls as a resistance would. If it is one, set COLUMNS to r = {2}.</source>
  <translation>{0}：{1}按视电阻率读取，但其下降方式像电阻。如果它是电阻，请将 COLUMNS 设为 r = {2}。</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} is headed as {1}, but does not fall as one would</source>
  <translation>{0} 的列名表示{1}，但其数值并未呈现应有的下降趋势</translation></message>
<message><location filename="../core/io/soundings/checks.py"/>
  <source>{0} falls as a resistance (r) does, rather than as a resistivity (rho)</source>
  <translation>{0} 的下降趋势像电阻（r），而不像电阻率（rho）</translation></message>
<message><location filename="../core/io/soundings/columns.py"/>
  <source>Name the columns (COLUMNS), as in ab2 = 1; mn2 = 2; rho = 3.</source>
  <translation>请指定各列（COLUMNS），如 ab2 = 1; mn2 = 2; rho = 3。</translation></message>
<message><location filename="../core/io/soundings/filter_table.py"/>
  <source>{0} is not a filter, which has the columns 'coefficient' and either 'abscissa' or 'lag'. {1}.</source>
  <translation>{0} 不是滤波器：滤波器应有 'coefficient' 列，以及 'abscissa' 或 'lag' 列。{1}。</translation></message>
<message><location filename="../core/io/soundings/filter_table.py"/>
  <source>{0} has {1} coefficients, and a filter may have {2}.</source>
  <translation>{0} 有 {1} 个系数，而滤波器最多允许 {2} 个。</translation></message>
<message><location filename="../core/io/soundings/filter_table.py"/>
  <source>{0}: a value of the filter is missing or far too large.</source>
  <translation>{0}：滤波器的某个数值缺失或过大。</translation></message>
<message><location filename="../core/io/soundings/filter_table.py"/>
  <source>{0}: the lags must be consecutive whole numbers.</source>
  <translation>{0}：滞后必须是连续的整数。</translation></message>
<message><location filename="../core/io/soundings/filter_table.py"/>
  <source>{0}: the column '{1}' must hold just one of: {2}.</source>
  <translation>{0}：列 '{1}' 只能包含以下值之一：{2}。</translation></message>
<message><location filename="../core/io/soundings/headings.py"/>
  <source>{0}: with no header, it is ambiguous what the {1} columns of numbers hold.</source>
  <translation>{0}：没有表头，无法确定这 {1} 列数值各是什么。</translation></message>
<message><location filename="../core/io/soundings/headings.py"/>
  <source>{0} has no header, so its columns are taken as {1}.</source>
  <translation>{0} 没有表头，各列依次视为 {1}。</translation></message>
<message><location filename="../core/io/soundings/headings.py"/>
  <source>{0} lists the positions of A, B, M and N. Add columns of AB/2 and MN/2.</source>
  <translation>{0} 列出的是 A、B、M、N 的位置。请添加 AB/2 和 MN/2 列。</translation></message>
<message><location filename="../core/io/soundings/model_table.py"/>
  <source>{0} needs the columns 'resistivity' and 'thickness'. {1}.</source>
  <translation>{0} 需要 'resistivity' 和 'thickness' 列。{1}。</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>Wenner-Schlumberger</source>
  <translation>温纳-施伦贝谢</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>Wenner beta</source>
  <translation>温纳 β</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>Wenner gamma</source>
  <translation>温纳 γ</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>half-Wenner</source>
  <translation>半温纳</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>half ?wenner</source>
  <translation>half ?wenner</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>dipole-dipole</source>
  <translation>偶极</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>square</source>
  <translation>方形</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>gradient</source>
  <translation>中间梯度</translation></message>
<message><location filename="../core/io/soundings/named_arrays.py"/>
  <source>array {0}</source>
  <translation>array {0}</translation></message>
<message><location filename="../core/io/soundings/number_lists.py"/>
  <source>{0}: '{1}' may be one number or two. Write decimal points, as in 0.25; 0.5.</source>
  <translation>{0}：'{1}' 既可能是一个数，也可能是两个数。请使用小数点，如 0.25; 0.5。</translation></message>
<message><location filename="../core/io/soundings/number_lists.py"/>
  <source>{0}: '{1}' is not a plain number. Write a list such as 100; 2.5; 1000.</source>
  <translation>{0}：'{1}' 不是纯数字。请写成列表，如 100; 2.5; 1000。</translation></message>
<message><location filename="../core/io/soundings/number_lists.py"/>
  <source>{0}: the list may have {1} numbers.</source>
  <translation>{0}：列表最多允许 {1} 个数。</translation></message>
<message><location filename="../core/io/soundings/number_lists.py"/>
  <source>{0}: a range must go from a positive number to a larger one, as in 1..1000.</source>
  <translation>{0}：范围必须从一个正数到更大的数，如 1..1000。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>{0}: the position moves by {1} m within one sounding, and the middle one is used. If these are several soundings, add a column of their names.</source>
  <translation>{0}：同一测深点的位置变动了 {1} m，现采用居中的位置。若这是多个测深点，请添加一列点名。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>{0} is at {1}, {2}, which is not in degrees. Give the CRS, or if x and y are swapped, name their columns (COLUMNS).</source>
  <translation>{0} 位于 {1}, {2}，该坐标不是以度为单位。请给出坐标参照系；若 x 与 y 颠倒，请指定其所在列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>These soundings have no position: {0}.</source>
  <translation>以下测深点没有位置：{0}。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>{0} has no points with the soundings' names, such as '{1}'.</source>
  <translation>{0} 中没有与测深点同名的点，如 '{1}'。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>Soundings are placed by {0} of {1}.</source>
  <translation>按 {1} 的 {0} 确定测深点位置。</translation></message>
<message><location filename="../core/io/soundings/places.py"/>
  <source>{0} has {1} points named '{2}'.</source>
  <translation>{0} 中有 {1} 个名为 '{2}' 的点。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>ohm m</source>
  <translation>Ω·m</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>If they should be, name the columns (COLUMNS).</source>
  <translation>若应当使用，请指定各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0} has no readings.</source>
  <translation>{0} 没有读数。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0}: {1}, {2} readings in rows {3} to {4}, {5} from {6} to {7} m.</source>
  <translation>{0}：{1}，第 {3} 至 {4} 行共 {2} 个读数，{5} 为 {6} 至 {7} m。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0}: the rows from here to {1} do not look like a sounding, and are left out.</source>
  <translation>{0}：从此处到第 {1} 行不像电测深数据，已略去。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>, in {0}</source>
  <translation>，单位为 {0}</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>, taken to be in {0}</source>
  <translation>，单位视为 {0}</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0}: the spacings start again, so a new sounding begins.</source>
  <translation>{0}：极距重新起算，因此视为新测深点的开始。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0}: {1} has no readings, and is left out.</source>
  <translation>{0}：{1} 没有读数，已略去。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>{0} has no reading in rows {1}.</source>
  <translation>{0} 的第 {1} 行没有读数。</translation></message>
<message><location filename="../core/io/soundings/reading.py"/>
  <source>The name of {0} suggests the {1} array, but it is read as {2}. If the name is right, choose the array (ARRAY).</source>
  <translation>{0} 的文件名提示为{1}装置，但实际按{2}读取。如果文件名无误，请选择装置 (ARRAY)。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: every reading is negative, as when M and N are swapped, so the sign is dropped.</source>
  <translation>{0}：读数全为负值，像是 M、N 接反，因此已去掉负号。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: K V/I shows that the resistivities are in ohm {1}.</source>
  <translation>{0}：由 K V/I 可知，电阻率的单位为 Ω·{1}。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>V and I need a geometric factor. Add a column of MN/2 or K, or choose the array (ARRAY).</source>
  <translation>使用 V 和 I 需要装置系数。请添加 MN/2 或 K 列，或选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>in {0}</source>
  <translation>（{0}）</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>the apparent resistivity{0} is {1}, and a zero or negative reading cannot be fitted. Correct its sign if the leads were reversed, or empty the cell.</source>
  <translation>视电阻率{0}为 {1}，零或负的读数无法拟合。若导线接反，请改正符号，否则请清空该单元格。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>the apparent resistivity{0} is {1}, outside {2} to {3} ohm m.</source>
  <translation>视电阻率{0}为 {1}，超出 {2} 至 {3} Ω·m 的范围。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: most values{1} disagree with K V/I, so it is ambiguous which is right. Name the column to use as rho (COLUMNS), or ignore this one.</source>
  <translation>{0}：多数数值{1}与 K V/I 不符，无法确定哪个正确。请将要使用的列指定为 rho（COLUMNS），或忽略此列。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0} reads {1} ohm m, but K V/I gives {2}. The sheet's value is used.</source>
  <translation>{0} 的读数为 {1} Ω·m，而 K V/I 算得 {2}。现采用表中的值。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>there is a voltage, but the current is empty or 0.</source>
  <translation>有电压，但电流为空或为 0。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: only one of V and I has a unit, so their ratio is ambiguous. Give both in the header, as in V (mV) and I (mA).</source>
  <translation>{0}：V 和 I 中只有一个带单位，无法确定二者的比值。请在表头中同时注明，如 V (mV) 和 I (mA)。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0} has K = {1} m, but its spacings give {2}. Check K, AB/2 and MN/2.</source>
  <translation>{0} 的 K = {1} m，但由极距算得 {2}。请检查 K、AB/2 和 MN/2。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0} later rows disagree too.</source>
  <translation>其后还有 {0} 行也不符。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>the error in {0} is negative ({1}).</source>
  <translation>{0} 中的误差为负值（{1}）。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: the errors in {1} could be fractions or percent, and are read as {2}. To settle it, add (%) or (fraction) to the heading.</source>
  <translation>{0}：{1} 中的误差可能是小数，也可能是百分数，现按{2}读取。如需明确，请在列名中加上 (%) 或 (fraction)。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>{0}: the errors are read as {1}.</source>
  <translation>{0}：误差按{1}读取。</translation></message>
<message><location filename="../core/io/soundings/readings.py"/>
  <source>the error in {0} is over 100 %. If the column is in ohm m, say so in its heading.</source>
  <translation>{0} 中的误差超过 100 %。若该列的单位是 Ω·m，请在列名中注明。</translation></message>
<message><location filename="../core/io/soundings/repeats.py"/>
  <source>{0} differ too much to be repeats, so each is a sounding. To use one, set COLUMNS.</source>
  <translation>{0} 相差太大，不像重复观测，因此各作为一个测深点。若只用其中一列，请设置 COLUMNS。</translation></message>
<message><location filename="../core/io/soundings/repeats.py"/>
  <source>{0} agree, so they are averaged. If they are separate soundings, list them as rho (COLUMNS).</source>
  <translation>{0} 彼此吻合，已取平均。若它们是不同的测深点，请将其都列为 rho（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/repeats.py"/>
  <source>{0} are repeated readings, and are averaged.</source>
  <translation>{0} 为重复读数，已取平均。</translation></message>
<message><location filename="../core/io/soundings/reshaping.py"/>
  <source>{0}: the spacings run across the sheet, so its columns are counted as rows from here on.</source>
  <translation>{0}：极距在表中横向排列，因此下文将其列按行计数。</translation></message>
<message><location filename="../core/io/soundings/reshaping.py"/>
  <source>{0}: {1} is read from the headings, as {2}.</source>
  <translation>{0}：{1} 从列名中读取，为 {2}。</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>ab</source>
  <translation>ab</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the whole of AB</source>
  <translation>AB 全长</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>mn</source>
  <translation>mn</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the whole of MN</source>
  <translation>MN 全长</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the electrode spacing a</source>
  <translation>极距 a</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the dipole separation n</source>
  <translation>偶极隔离系数 n</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>spacing</source>
  <translation>spacing</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the array's spacing</source>
  <translation>装置的极距</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>rho</source>
  <translation>rho</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>apparent resistivity</source>
  <translation>视电阻率</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>voltage</source>
  <translation>电压</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>current</source>
  <translation>电流</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>resistance V/I</source>
  <translation>电阻 V/I</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the geometric factor</source>
  <translation>装置系数</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>error</source>
  <translation>error</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the error</source>
  <translation>误差</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>name</source>
  <translation>name</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the sounding's name</source>
  <translation>测深点名</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>line</source>
  <translation>line</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>the line's name</source>
  <translation>测线名</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>elevation</source>
  <translation>高程</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>ignore</source>
  <translation>ignore</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>not used</source>
  <translation>未使用</translation></message>
<message><location filename="../core/io/soundings/roles.py"/>
  <source>'{0}' in the column names is not understood. Write, for example, ab2 = 1; rho = Reading. The roles are {1}.</source>
  <translation>无法理解列指定中的 '{0}'。请写成如 ab2 = 1; rho = Reading 的形式。可指定的用途有 {1}。</translation></message>
<message><location filename="../core/io/soundings/series.py"/>
  <source>{0}: {1} is empty.</source>
  <translation>{0}：{1} 为空。</translation></message>
<message><location filename="../core/io/soundings/series.py"/>
  <source>{0}: {1} has a gap or a huge value. Fill it, even with 0.</source>
  <translation>{0}：{1} 有空缺或过大的值。请补上数值，填 0 也可以。</translation></message>
<message><location filename="../core/io/soundings/splitting.py"/>
  <source>{0} has over {1} soundings, the limit for one run. Split it.</source>
  <translation>{0} 的测深点超过单次运行的上限 {1} 个。请将其拆分。</translation></message>
<message><location filename="../core/io/soundings/splitting.py"/>
  <source>{0}: {1} has no readings beside it, so it is ambiguous which spacings to use. Name the columns (COLUMNS).</source>
  <translation>{0}：{1} 旁边没有读数，无法确定应使用哪组极距。请指定各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/splitting.py"/>
  <source>{0}: both {1} and {2} could be {3}, so the sheet is ambiguous. Name the columns (COLUMNS).</source>
  <translation>{0}：{1} 和 {2} 都可能是 {3}，无法确定。请指定各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} names the {1} array, but is read as {2}, as chosen.</source>
  <translation>{0} 注明为{1}装置，但已按所选的{2}读取。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>there is a reading, but {0} is empty.</source>
  <translation>有读数，但 {0} 为空。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>the spacing in {0} must be positive, not {1}.</source>
  <translation>{0} 中的极距必须为正数，不能是 {1}。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>the spacing of {0} m is outside {1} to {2} m.</source>
  <translation>极距 {0} m 超出 {1} 至 {2} m 的范围。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>n must be from 0.01 to 100,000, not {0}.</source>
  <translation>n 必须在 0.01 至 100,000 之间，不能是 {0}。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0}: {1} is ambiguous, as it could be AB/2, Wenner's a, or the distance between dipoles. Choose the array (ARRAY).</source>
  <translation>{0}：{1} 含义不明，可能是 AB/2、温纳装置的 a 或偶极间距。请选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0}: the array '{1}' is not understood, so the columns decide it. Check the array in the log, or choose it (ARRAY).</source>
  <translation>{0}：无法识别装置 '{1}'，因此根据各列判断。请在日志中核对装置，或自行选择（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} names the {1} arrays, so it is ambiguous. Choose the array (ARRAY).</source>
  <translation>{0} 同时注明了{1}装置，无法确定是哪一种。请选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} names the {1} array, which cannot be fitted. If the readings were made with another, choose it (ARRAY).</source>
  <translation>{0} 注明为{1}装置，该装置无法拟合。若读数是用其他装置测得的，请选择该装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0}: the title says {1}, so {2} is ambiguous. Name it as ab2 (COLUMNS), add a column of n, or choose the array (ARRAY).</source>
  <translation>{0}：标题写的是{1}，因此 {2} 含义不明。请将其指定为 ab2（COLUMNS）、添加 n 列，或选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} names the {1} array, but its spacings do not describe one, and are used as they are headed. If that is wrong, name the columns (COLUMNS) and choose the array (ARRAY).</source>
  <translation>{0} 注明为{1}装置，但其极距与该装置不符，现按列名使用。若不对，请指定各列（COLUMNS）并选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} has a and n, so it is not {1}. Name its columns (COLUMNS).</source>
  <translation>{0} 含有 a 和 n，因此不是{1}。请指定各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} has a and n but names no array, so it is taken as dipole-dipole. If it is pole-dipole or Wenner-Schlumberger, choose the array (ARRAY).</source>
  <translation>{0} 含有 a 和 n，但未注明装置，现视为偶极装置。若是三极或温纳-施伦贝谢装置，请选择装置（ARRAY）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>MN is empty, here and above.</source>
  <translation>本行及以上各行的 MN 均为空。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>MN/2 must be positive and less than AO, but it is {0} m and AO is {1} m.</source>
  <translation>MN/2 必须为正且小于 AO，但它为 {0} m，而 AO 为 {1} m。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>AB/2 is not 1.5 a, so a is ambiguous. If it is MN or MN/2, name the columns (COLUMNS).</source>
  <translation>AB/2 不等于 1.5 a，因此 a 含义不明。若它是 MN 或 MN/2，请指定各列（COLUMNS）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>{0} has no MN. Name its column (COLUMNS), or choose the ideal array.</source>
  <translation>{0} 没有 MN。请指定其所在列（COLUMNS），或选择理想装置。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>MN/2 is negative ({0} m).</source>
  <translation>MN/2 为负值（{0} m）。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>MN must be less than AB, but MN/2 is {0} m and AB/2 is {1} m. Check the row, and that MN is not MN/2.</source>
  <translation>MN 必须小于 AB，但 MN/2 为 {0} m，AB/2 为 {1} m。请检查该行，并确认没有把 MN 当作 MN/2。</translation></message>
<message><location filename="../core/io/soundings/spread.py"/>
  <source>MN is {0} of AB, where the Wenner array has a third.</source>
  <translation>MN 与 AB 之比为 {0}，而温纳装置应为三分之一。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot write {0}: {1}. Nothing was changed. Free some space, or choose another disk.</source>
  <translation>无法写入 {0}：{1}。未作任何更改。请释放一些空间，或另选磁盘。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>{0} needs {1}, which is part of an input or of another dataset. Choose another name.</source>
  <translation>{0} 需要用到 {1}，而它属于某个输入或其他数据集。请另选名称。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot write {0}: it is a folder or a device. Give a file name.</source>
  <translation>无法写入 {0}：它是文件夹或设备。请给出文件名。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot write {0}: the file is read-only. Choose another name.</source>
  <translation>无法写入 {0}：文件为只读。请另选名称。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot write {0}: the folder does not exist. Create it, or choose another.</source>
  <translation>无法写入 {0}：文件夹不存在。请创建该文件夹，或另选一个。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot replace {0}: it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
  <translation>无法替换 {0}：文件已打开。请从工程中移除其图层、在其他程序中将其关闭，或另选名称。</translation></message>
<message><location filename="../core/io/staging.py"/>
  <source>Cannot write {0}: {1}. Choose another folder.</source>
  <translation>无法写入 {0}：{1}。请另选文件夹。</translation></message>
<message><location filename="../core/io/swapping.py"/>
  <source>{0}, which it needs, is a folder</source>
  <translation>它所需的 {0} 是一个文件夹</translation></message>
<message><location filename="../core/io/swapping.py"/>
  <source>Cannot replace {0}: {1}. Close it in other programs, or choose another name.</source>
  <translation>无法替换 {0}：{1}。请在其他程序中将其关闭，或另选名称。</translation></message>
<message><location filename="../core/io/tables/angles.py"/>
  <source>DDMM.mmm</source>
  <translation>DDMM.mmm</translation></message>
<message><location filename="../core/io/tables/angles.py"/>
  <source>{0}: {1} is written as {2}, but {3} has over 60 minutes or seconds. Correct the number or the heading.</source>
  <translation>{0}：{1} 的格式为 {2}，但 {3} 的分或秒超过 60。请改正数值或列名。</translation></message>
<message><location filename="../core/io/tables/cells.py"/>
  <source>no data</source>
  <translation>no data</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>the minutes, seconds or hemisphere</source>
  <translation>分、秒或半球标识</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>both {0} and {1} could be the same coordinate</source>
  <translation>{0} 和 {1} 可能是同一个坐标</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0} and {1}</source>
  <translation>{0} 和 {1}</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>as headings</source>
  <translation>在列名中注明</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0}: {1} and {2}</source>
  <translation>{0}：{1} 和 {2}</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0} are taken as degrees with their minutes packed in ({1}), since their digits never go beyond 60. If they are lengths, head them as in 'x (m)'.</source>
  <translation>{0} 的相应数位从未超过 60，因此视为度分连写的角度（{1}）。若它们是长度，请将列名写成 'x (m)' 的形式。</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0} are too large for any map, so they are taken as degrees times {1}, as in a drone's log. Check where the survey lies.</source>
  <translation>{0}对任何地图来说都过大，因此按度数乘以 {1} 读取，如无人机日志那样。请核对测区位置。</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0} seem to be longitude and latitude, but they reach {1} and {2}, which is impossible in degrees. Check that they are not swapped, and give the columns of x and y ({3}).</source>
  <translation>{0} 似乎是经度和纬度，但数值达到 {1} 和 {2}，不可能以度为单位。请检查二者是否颠倒，并给出 x 和 y 所在的列（{3}）。</translation></message>
<message><location filename="../core/io/tables/coordinates.py"/>
  <source>{0}: x is in {1} and y in {2}. Give both in one unit.</source>
  <translation>{0}：x 的单位为 {1}，y 的单位为 {2}。请统一单位。</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>=formula not yet calculated</source>
  <translation>=公式尚未计算</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>nested too deeply</source>
  <translation>嵌套过深</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>entities are not allowed</source>
  <translation>不允许使用实体</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>too many worksheets</source>
  <translation>工作表过多</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>an .{0} workbook</source>
  <translation>.{0} 工作簿</translation></message>
<message><location filename="../core/io/tables/formats/archive.py"/>
  <source>, sheet '{0}'</source>
  <translation>，工作表 '{0}'</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>{0}: the definition '{1}' is not understood. Correct it.</source>
  <translation>{0}：无法理解定义 '{1}'。请改正。</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>{0} does not define the columns of an ASEG-GDF2 file, or defines over {1}. Correct it, or move it away to have the data read as plain text.</source>
  <translation>{0} 未定义 ASEG-GDF2 文件的列，或定义的列超过 {1} 个。请改正，或将其移走，以便按纯文本读取数据。</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>ASEG-GDF2, by {0}</source>
  <translation>ASEG-GDF2（由 {0} 定义）</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>{0} announces {1} readings but holds {2}. Check that it is whole.</source>
  <translation>{0} 声明有 {1} 个读数，实际有 {2} 个。请检查文件是否完整。</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>anomaly ({0})</source>
  <translation>anomaly ({0})</translation></message>
<message><location filename="../core/io/tables/formats/described.py"/>
  <source>UBC-GIF observations</source>
  <translation>UBC-GIF 观测数据</translation></message>
<message><location filename="../core/io/tables/formats/encoding.py"/>
  <source>'{0}' is not a known encoding. Try UTF-8, GBK or Windows-1252.</source>
  <translation>'{0}' 不是已知的编码。请尝试 UTF-8、GBK 或 Windows-1252。</translation></message>
<message><location filename="../core/io/tables/formats/encoding.py"/>
  <source>{0} is not valid {1} text: it is damaged or in another encoding. Save it again as UTF-8.</source>
  <translation>{0} 不是有效的 {1} 文本：文件已损坏或采用了其他编码。请重新保存为 UTF-8。</translation></message>
<message><location filename="../core/io/tables/formats/encoding.py"/>
  <source>{0} is neither text nor a spreadsheet. Save it as .csv, .txt, .xlsx or .ods.</source>
  <translation>{0} 既不是文本，也不是电子表格。请保存为 .csv、.txt、.xlsx 或 .ods。</translation></message>
<message><location filename="../core/io/tables/formats/encoding.py"/>
  <source>Windows-1252</source>
  <translation>Windows-1252</translation></message>
<message><location filename="../core/io/tables/formats/encoding.py"/>
  <source>Windows-1251</source>
  <translation>Windows-1251</translation></message>
<message><location filename="../core/io/tables/formats/spaces.py"/>
  <source>{0}, row {1}: there are {2} values where other rows have {3}, so their columns are ambiguous. Write NaN for a missing value, or separate the columns by tabs.</source>
  <translation>{0}，第 {1} 行：有 {2} 个值，而其他行有 {3} 个，无法确定它们属于哪些列。请用 NaN 表示缺失值，或用制表符分隔各列。</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>{0} is not a table: it has a line of over {1} characters.</source>
  <translation>{0} 不是表格：其中一行超过 {1} 个字符。</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>{0} text separated by {1}</source>
  <translation>以{1}分隔的 {0} 文本</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>commas</source>
  <translation>逗号</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>semicolons</source>
  <translation>分号</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>tabs</source>
  <translation>制表符</translation></message>
<message><location filename="../core/io/tables/formats/text.py"/>
  <source>spaces</source>
  <translation>空格</translation></message>
<message><location filename="../core/io/tables/formats/xls.py"/>
  <source>=formula with no value; save as .xlsx</source>
  <translation>=公式没有值；请保存为 .xlsx</translation></message>
<message><location filename="../core/io/tables/formats/xls.py"/>
  <source>{0} cannot be read ({1}). Save it as .xlsx or .csv, with no password.</source>
  <translation>无法读取 {0}（{1}）。请保存为不带密码的 .xlsx 或 .csv。</translation></message>
<message><location filename="../core/io/tables/formats/xls.py"/>
  <source>{0} cannot be read. Save it as .xlsx or .csv, with no password.</source>
  <translation>无法读取 {0}。请保存为不带密码的 .xlsx 或 .csv。</translation></message>
<message><location filename="../core/io/tables/formats/xlsx.py"/>
  <source>Relationship</source>
  <translation>Relationship</translation></message>
<message><location filename="../core/io/tables/layout.py"/>
  <source>{0}: the unit '{1}' is given for '{2}', and is not used. If the table's lengths have it, put it in their headings, in brackets.</source>
  <translation>{0}：为 '{2}' 给出的单位 '{1}' 未被使用。若表中的长度采用该单位，请将其加括号写在相应列名中。</translation></message>
<message><location filename="../core/io/tables/layout.py"/>
  <source>{0}, row {1}: there are {2} cells where {3} are expected. If numbers have decimal commas, save the file with semicolons or tabs between the columns.</source>
  <translation>{0}，第 {1} 行：有 {2} 个单元格，应为 {3} 个。若数字以逗号作小数点，请在保存文件时用分号或制表符分隔各列。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>Read {0} as {1}: {2} rows of data.</source>
  <translation>已按 {1} 读取 {0}：共 {2} 行数据。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>{0} cannot be read: {1}.</source>
  <translation>无法读取 {0}：{1}。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>{0} is damaged or cut short ({1}). Copy it again.</source>
  <translation>{0} 已损坏或不完整（{1}）。请重新复制。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>There are no rows.</source>
  <translation>没有数据行。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>A quotation mark is not closed, or a row has too many cells.</source>
  <translation>有引号未闭合，或某行的单元格过多。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>A row has none of the numbers, and may be a title.</source>
  <translation>某行不含任何所需数值，可能是标题。</translation></message>
<message><location filename="../core/io/tables/long_files.py"/>
  <source>A text may have been cut short.</source>
  <translation>某段文本可能被截断。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0} is too large: a table may have {1} rows, {2} columns and {3} cells. Split it, or delete what is not needed.</source>
  <translation>{0} 过大：表格最多允许 {1} 行、{2} 列、{3} 个单元格。请将其拆分，或删除不需要的内容。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>column {0}</source>
  <translation>列 {0}</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0}, row {1}</source>
  <translation>{0}，第 {1} 行</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>It has {0} column{1} and no header</source>
  <translation>该表有 {0} 列{1}，没有表头</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>Its columns are</source>
  <translation>该表的列有</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0}: both {1} and {2} could be '{3}'. Give the column by its number.</source>
  <translation>{0}：{1} 和 {2} 都可能是 '{3}'。请用列号指定。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0} has no column '{1}'. {2}.</source>
  <translation>{0} 没有列 '{1}'。{2}。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0}: {1} has the units {2} and {3} in different rows. Convert them to one.</source>
  <translation>{0}：{1} 在不同行中的单位分别为 {2} 和 {3}。请换算为同一单位。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0}: '{1}' in {2} is not a number. Correct it, or leave the cell empty.</source>
  <translation>{0}：{2} 中的 '{1}' 不是数字。请改正，或将该单元格留空。</translation></message>
<message><location filename="../core/io/tables/model.py"/>
  <source>{0}: '{1}' in {2} is ambiguous, as its mark may be a decimal mark or may group thousands. Set the decimal mark (DECIMAL), or write it plainly.</source>
  <translation>{0}：{2} 中的 '{1}' 有歧义，其中的符号可能是小数点，也可能是千位分隔符。请设置小数点符号（DECIMAL），或改用无歧义的写法。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} has no rows of numbers.</source>
  <translation>{0} 没有数值行。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>Only {0} is read. To read another, give its name (SHEET).</source>
  <translation>只读取了 {0}。如需读取其他工作表，请给出其名称（SHEET）。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0}: a second table with other columns starts here. Save each on its own.</source>
  <translation>{0}：从此处开始是第二张表，列不相同。请分别保存。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0}: a second table with other units starts here. Save each on its own.</source>
  <translation>{0}：从此处开始是第二张表，单位不相同。请分别保存。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} has no rows of numbers. Choose a table saved as text, .xlsx or .ods.</source>
  <translation>{0} 没有数值行。请选择保存为文本、.xlsx 或 .ods 的表格。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} is larger than {1} MB, the limit for a table. Split it.</source>
  <translation>{0} 超过表格的大小上限 {1} MB。请将其拆分。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} unpacks to over {1} MB. Split it.</source>
  <translation>{0} 解压后超过 {1} MB。请将其拆分。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} is damaged, cut short or has a password. Save or copy it again.</source>
  <translation>{0} 已损坏、不完整或设有密码。请重新保存或复制。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} is an archive but not a spreadsheet. Unpack it, or save it as .xlsx or .csv.</source>
  <translation>{0} 是压缩包，不是电子表格。请解压，或保存为 .xlsx 或 .csv。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>The hidden sheet '{0}' is passed over. To read it, give its name (SHEET).</source>
  <translation>已跳过隐藏的工作表 '{0}'。如需读取，请给出其名称（SHEET）。</translation></message>
<message><location filename="../core/io/tables/reading.py"/>
  <source>{0} has no worksheet '{1}'. It has {2}.</source>
  <translation>{0} 没有工作表 '{1}'。现有工作表为 {2}。</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0}: {1} is given for two purposes, as {2} and as {3}. {4}.</source>
  <translation>{0}：{1} 被指定了两种用途：{2}和{3}。{4}。</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>several columns could hold {0} ({1})</source>
  <translation>有多列可能是{0}（{1}）</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>no column of {0} was found</source>
  <translation>未找到{0}所在的列</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0} Give its column ({1}) by name or number.</source>
  <translation>{0}请用列名或列号指定其所在列（{1}）。</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0} Change the headings, so that one alone names {1}.</source>
  <translation>{0}请修改列名，使其中只有一个表示{1}。</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0} in {1}</source>
  <translation>{0}在 {1}</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0} has {1}.</source>
  <translation>{0} 中，{1}。</translation></message>
<message><location filename="../core/io/tables/roles.py"/>
  <source>{0}: the numbers in {1} are not used. {2}</source>
  <translation>{0}：{1} 中的数值未被使用。{2}</translation></message>
<message><location filename="../core/io/tables/stated_units.py"/>
  <source>{0}: the title gives the units {1}, so that of {2} is ambiguous. Put it in the column's heading, in brackets.</source>
  <translation>{0}：标题给出了单位 {1}，因此无法确定 {2} 的单位。请将单位加括号写在该列的列名中。</translation></message>
<message><location filename="../core/io/tables/survey_roles.py"/>
  <source>{0}: {1} never changes, so the readings are taken from {2}. If that is wrong, give their column ({3}).</source>
  <translation>{0}：{1} 始终不变，因此读数取自 {2}。若不对，请指定读数所在列（{3}）。</translation></message>
<message><location filename="../core/io/virtual_files.py"/>
  <source>Cannot write {0} ({1}).</source>
  <translation>无法写入 {0}（{1}）。</translation></message>
<message><location filename="../core/io/virtual_files.py"/>
  <source>Cannot write {0}: GDAL made no file of that name. Use .gpkg, .csv or .xlsx.</source>
  <translation>无法写入 {0}：GDAL 未生成该名称的文件。请使用 .gpkg、.csv 或 .xlsx。</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>the depths</source>
  <translation>深度</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>their errors</source>
  <translation>深度误差</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>the names</source>
  <translation>名称</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>whether the depth was reached</source>
  <translation>是否钻达该深度</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>{0} needs points, or columns named x and y. {1}.</source>
  <translation>{0} 需要点要素，或名为 x 和 y 的列。{1}。</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>{0}: {1} says that some wells stopped short ({2} in all). Their depths are only lower limits, and are left out.</source>
  <translation>{0}：{1} 表明部分钻孔未钻达目标（共 {2} 个）。其深度只是下限，已略去。</translation></message>
<message><location filename="../core/io/wells.py"/>
  <source>{0}: the error in {1} is negative. Correct it.</source>
  <translation>{0}：{1} 中的误差为负值。请改正。</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>The model matches the survey, so CRS, EXTENT and CELL_SIZE are not used.</source>
  <translation>模型与测区网格一致，因此不使用 CRS、EXTENT 和 CELL_SIZE。</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Give a grid to model on, or the bodies as a table that places them on a map.</source>
  <translation>请给出用于正演的网格，或以带有地图位置的表格给出地质体。</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Model</source>
  <translation>模型</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>The shape</source>
  <translation>形状</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>The starting bodies are fitted, so COUNT is not used.</source>
  <translation>将拟合给定的初始地质体，因此不使用 COUNT。</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Min depth</source>
  <translation>最小深度</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Max depth</source>
  <translation>最大深度</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Count used</source>
  <translation>所用个数</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Rms misfit</source>
  <translation>均方根拟合差</translation></message>
<message><location filename="../core/jobs/bodies.py"/>
  <source>Explained</source>
  <translation>可解释的方差比例</translation></message>
<message><location filename="../core/jobs/classical.py"/>
  <source>Roll-off</source>
  <translation>滚降</translation></message>
<message><location filename="../core/jobs/classical.py"/>
  <source>Depth used</source>
  <translation>所用深度</translation></message>
<message><location filename="../core/jobs/classical.py"/>
  <source>Alpha used</source>
  <translation>所用 α</translation></message>
<message><location filename="../core/jobs/classical.py"/>
  <source>Spacing used</source>
  <translation>所用间距</translation></message>
<message><location filename="../core/jobs/classical.py"/>
  <source>Spacing</source>
  <translation>间距</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Despiked</source>
  <translation>去尖峰</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>No stripes found</source>
  <translation>未发现条带</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Decorrugated</source>
  <translation>去条带</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Spike count</source>
  <translation>尖峰个数</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Azimuth used</source>
  <translation>所用方位角</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Line spacing used</source>
  <translation>所用线距</translation></message>
<message><location filename="../core/jobs/cleaning.py"/>
  <source>Length</source>
  <translation>长度</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>RATIO is not used by the Wiener criterion, which takes no value. Change CRITERION to use one.</source>
  <translation>维纳准则不需要取值，因此不使用 RATIO。若要使用，请更改 CRITERION。</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>The sample is in {0}, and is converted to {1}.</source>
  <translation>样本的单位为 {0}，已换算为 {1}。</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>metres, where the gain is one half</source>
  <translation>米，增益为一半处</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>{0} {1}exp(-2 k {2})</source>
  <translation>{0} {1}exp(-2 k {2})</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Signal spectrum</source>
  <translation>有效信号的频谱</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Interference spectrum</source>
  <translation>干扰的频谱</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Lambda used</source>
  <translation>所用 λ</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Noise ratio</source>
  <translation>噪声比</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Distortion</source>
  <translation>畸变</translation></message>
<message><location filename="../core/jobs/designing.py"/>
  <source>Wavelength used</source>
  <translation>所用波长</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The pause that ends a session (SESSION_GAP)</source>
  <translation>结束一个观测时段的停顿时长（SESSION_GAP）</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The clock's hours ahead of UTC (UTC_OFFSET)</source>
  <translation>时钟比 UTC 快的小时数（UTC_OFFSET）</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The fall of gravity with height in mGal/m (GRADIENT)</source>
  <translation>以 mGal/m 计的重力随高度递减率（GRADIENT）</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>a known station</source>
  <translation>已知点</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>the most occupied station</source>
  <translation>观测次数最多的测点</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The readings keep whatever tide correction they had, as was asked.</source>
  <translation>按照要求，读数保留原有的固体潮改正。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>mGal, the error of setting up at a station</source>
  <translation>mGal，在测点架设仪器的误差</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The formula for normal gravity</source>
  <translation>正常重力公式</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The terrain's radius in metres (RADIUS)</source>
  <translation>以米计的地形改正半径（RADIUS）</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>row {0}</source>
  <translation>第 {0} 行</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The gravity is relative, so the anomalies have an arbitrary level: the median Bouguer anomaly is set to 0. Their shapes are not affected. To join other surveys, tie this one to a station of known gravity.</source>
  <translation>重力值为相对值，因此异常的背景值是任意的：已将布格异常的中位数设为 0。异常形态不受影响。如需与其他测区拼接，请将本测区与重力值已知的测点联测。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The treatment of the sea</source>
  <translation>海域的处理方式</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>m, or as far as the DEM goes</source>
  <translation>m，或至 DEM 边界为止</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The geoid (GEOID) does not cover all the stations. Use one that does.</source>
  <translation>大地水准面（GEOID）未覆盖全部测点。请改用能全部覆盖的数据。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The heights are above the ellipsoid, and are used as they are. The results are then gravity disturbances, which differ from published anomalies by 0.31 mGal (free-air) or 0.20 mGal (Bouguer) for each metre of the geoid's height. For the usual anomalies, give that height (GEOID_HEIGHT) or a grid of it (GEOID).</source>
  <translation>高程为椭球高，现按原值使用。所得结果为重力扰动，大地水准面高每有 1 米，它与已发表的异常就相差 0.31 mGal（自由空气）或 0.20 mGal（布格）。如需通常意义的异常，请给出大地水准面高（GEOID_HEIGHT）或其网格（GEOID）。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The geoid's height in metres</source>
  <translation>以米计的大地水准面高</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>m on average, taken from the heights</source>
  <translation>m（平均值），已从高程中扣除</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The terrain cannot tell the density: there is too little relief between stations, or too few of them.</source>
  <translation>无法由地形求得密度：测点之间的高差太小，或测点太少。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>kg/m3, from the way that gravity follows the ground</source>
  <translation>kg/m3，根据重力与地形的相关性求得</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The data suggest a density of {0} kg/m3, but {1} was used, so the Bouguer anomaly will follow the hills. Consider that density (DENSITY).</source>
  <translation>数据显示密度为 {0} kg/m3，但实际采用了 {1}，因此布格异常会随地形起伏。请考虑改用该密度（DENSITY）。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>The data suggest a density of {0} kg/m3, but {1} was used. With no terrain correction the estimate is too low in steep country, so give a DEM (DEM) before you change the density.</source>
  <translation>数据显示密度为 {0} kg/m3，但实际采用了 {1}。未作地形改正时，陡峭地区的估计值会偏低，因此请先给出 DEM（DEM），再更改密度。</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Base used</source>
  <translation>所用基点</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Repeatability</source>
  <translation>重复精度</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Radius used</source>
  <translation>所用半径</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Geoid used</source>
  <translation>所用大地水准面高</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Density used</source>
  <translation>所用密度</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Density estimate</source>
  <translation>密度估计值</translation></message>
<message><location filename="../core/jobs/gravity.py"/>
  <source>Density sd</source>
  <translation>密度标准差</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>from the readings</source>
  <translation>根据读数确定</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Level at {0} m</source>
  <translation>曲化平至 {0} m</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Uncertainty</source>
  <translation>不确定度</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>m between stations</source>
  <translation>m，点距</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>m between lines</source>
  <translation>m，线距</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>{0} lines were traced from the readings' places.</source>
  <translation>根据读数的位置追踪出 {0} 条测线。</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The readings are in patches so far apart that one grid of them all needs cells of {0} m, which lose detail. Grid one patch at a time (EXTENT) to have cells of {1} m.</source>
  <translation>读数分为几片且相距很远，合成一个网格需要 {0} m 的网格间距，会丢失细节。逐片网格化（EXTENT）可使网格间距达到 {1} m。</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>on withheld readings</source>
  <translation>基于预留的检验读数</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The cell size (CELL)</source>
  <translation>网格间距（CELL）</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The blanking distance (BLANKING)</source>
  <translation>白化距离（BLANKING）</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The noise (NOISE)</source>
  <translation>噪声（NOISE）</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The level (LEVEL)</source>
  <translation>水平面高度（LEVEL）</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The grid of heights (HEIGHTS) is the field itself. Choose the grid of the sensor's heights.</source>
  <translation>高度网格（HEIGHTS）就是场值网格本身。请选择传感器高度的网格。</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>The grid of heights (HEIGHTS)</source>
  <translation>高度网格（HEIGHTS）</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>the greatest height</source>
  <translation>最大高度</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Noise used</source>
  <translation>所用噪声水平</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Cell used</source>
  <translation>所用网格间距</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Blanking used</source>
  <translation>所用空白距离</translation></message>
<message><location filename="../core/jobs/gridding.py"/>
  <source>Level used</source>
  <translation>所用平面高度</translation></message>
<message><location filename="../core/jobs/importing.py"/>
  <source>The grid has {0} by {1} cells of {2} by {3} map units. Its values run from {4} to {5}, and {6} are gaps.</source>
  <translation>网格有 {0} × {1} 个单元，单元大小为 {2} × {3} 地图单位。数值范围为 {4} 至 {5}，空白区占 {6}。</translation></message>
<message><location filename="../core/jobs/importing.py"/>
  <source>No CRS was found for {0}. If you know it, give it (CRS).</source>
  <translation>未找到 {0} 的坐标参照系。若已知，请给出（CRS）。</translation></message>
<message><location filename="../core/jobs/importing.py"/>
  <source>No CRS was found for {0}, and its extent looks like degrees, so it is taken as such. If you know the CRS, give it (CRS).</source>
  <translation>未找到 {0} 的坐标参照系，其范围像是经纬度，因此按度处理。若已知坐标参照系，请给出（CRS）。</translation></message>
<message><location filename="../core/jobs/importing.py"/>
  <source>No CRS was found for {0}, so its coordinates are assumed to be metres. If you know the CRS, give it (CRS).</source>
  <translation>未找到 {0} 的坐标参照系，因此假定其坐标以米为单位。若已知坐标参照系，请给出（CRS）。</translation></message>
<message><location filename="../core/jobs/job.py"/>
  <source>The grid is in {0}, and is converted to {1}.</source>
  <translation>网格的单位为 {0}，已换算为 {1}。</translation></message>
<message><location filename="../core/jobs/job.py"/>
  <source>a grid</source>
  <translation>网格</translation></message>
<message><location filename="../core/jobs/job.py"/>
  <source>[{0} values]</source>
  <translation>[{0} 个值]</translation></message>
<message><location filename="../core/jobs/job.py"/>
  <source>a function</source>
  <translation>函数</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>The fractal exponent</source>
  <translation>分形指数</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>The window</source>
  <translation>窗口</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Nothing says what the field is. If it is gravity, set FIELD.</source>
  <translation>没有信息表明场的类型。若是重力场，请设置 FIELD。</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>No clearance is given, so the known depths are taken to be below the sensor. For an airborne survey, give its height above the ground (CLEARANCE); for one on the ground, give 0.</source>
  <translation>未给出离地高度，因此已知深度视为自传感器向下算起。航空测量请给出离地高度（CLEARANCE）；地面测量请填 0。</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>The grid of heights covers none of the known depths. Check its extent and its CRS.</source>
  <translation>高度网格未覆盖任何已知深度点。请检查其范围和坐标参照系。</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>single sources</source>
  <translation>个孤立场源</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>metres below the sensor</source>
  <translation>米，自传感器向下</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>In {0} cells the top comes out clearly above the ground, and its depth below the ground is given as 0. Check the clearance, and whether the cells are too large to show so shallow a top.</source>
  <translation>有 {0} 个网格单元求得的顶面明显高于地面，其埋深已记为 0。请检查离地高度，以及网格间距是否过大而无法反映如此浅的顶面。</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>from the spectrum</source>
  <translation>根据频谱确定</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>metres below the ground</source>
  <translation>米，自地面向下</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Field used</source>
  <translation>所用场类型</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Window used</source>
  <translation>所用窗口</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Shortest used</source>
  <translation>所用最短波长</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Exponent used</source>
  <translation>所用指数</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Sources used</source>
  <translation>所用场源</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Top depth</source>
  <translation>顶面深度</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Base window used</source>
  <translation>底面所用窗口</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Base depth</source>
  <translation>底面深度</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Thickness</source>
  <translation>厚度</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Noise</source>
  <translation>噪声</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Rms</source>
  <translation>均方根</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Base level used</source>
  <translation>所用背景值</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Mean depth used</source>
  <translation>所用平均深度</translation></message>
<message><location filename="../core/jobs/layers.py"/>
  <source>Greatest depth</source>
  <translation>最大深度</translation></message>
<message><location filename="../core/jobs/linear.py"/>
  <source>A filter or a filter file is needed, not {0}. Multiply filters to chain them.</source>
  <translation>需要滤波器或滤波器文件，不能是 {0}。如需串联多个滤波器，请将它们相乘。</translation></message>
<message><location filename="../core/jobs/linear.py"/>
  <source>{0} was saved from a run with EDGES = {1}. Set the same to reproduce that run.</source>
  <translation>{0} 保存自 EDGES = {1} 的一次运行。如需重现该次结果，请采用相同设置。</translation></message>
<message><location filename="../core/jobs/linear.py"/>
  <source>the weights sum to {0}</source>
  <translation>权系数之和为 {0}</translation></message>
<message><location filename="../core/jobs/linear.py"/>
  <source>Weights out to {0} cells hold only {1} % of the filter.</source>
  <translation>{0} 个网格单元以内的权系数只占滤波器的 {1} %。</translation></message>
<message><location filename="../core/jobs/linear.py"/>
  <source>Radius</source>
  <translation>半径</translation></message>
<message><location filename="../core/jobs/magnetic.py"/>
  <source>Pseudo-gravity</source>
  <translation>磁源重力异常</translation></message>
<message><location filename="../core/jobs/magnetic.py"/>
  <source>Susceptibility</source>
  <translation>磁化率</translation></message>
<message><location filename="../core/jobs/magnetic.py"/>
  <source>its azimuth on the map, in degrees</source>
  <translation>其在图上的方位角，单位为度</translation></message>
<message><location filename="../core/jobs/magnetic.py"/>
  <source>True north</source>
  <translation>真北方位</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>The lag in seconds (LAG)</source>
  <translation>以秒计的滞后（LAG）</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>With no base station (BASE), the daily variation stays in the readings. It is often 20 nT or more.</source>
  <translation>没有日变站（BASE），日变仍留在读数中，其幅值常达 20 nT 以上。</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>hours added to the base's clock</source>
  <translation>小时，加在日变站时钟上</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>The heading error (HEADING) is not applied, because the survey is not a log along lines.</source>
  <translation>该测量不是沿测线的连续记录，因此未作方向差（HEADING）改正。</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>No reading has both a position and a possible total field. Check the columns and their unit.</source>
  <translation>没有读数同时具有位置和合理的总场值。请检查各列及其单位。</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>Readings that have no position are left out: {0} of {1}.</source>
  <translation>已略去没有位置的读数：{1} 个中的 {0} 个。</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>Readings at which the sensor had no signal are left out: {0} of {1}.</source>
  <translation>已略去传感器无信号时的读数：{1} 个中的 {0} 个。</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>{0}, as given</source>
  <translation>{0}，给定值</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>{0}, to within {1}, from neighbouring lines</source>
  <translation>{0}，精度为 {1}，由相邻测线求得</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>none is applied, as it takes several lines side by side in both directions to show one</source>
  <translation>未作改正，因为需要多条并排且往返观测的测线才能求出</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>none is applied, as the {0} ± {1} {2} that the lines give may be chance</source>
  <translation>未作改正，因为由测线求得的 {0} ± {1} {2} 可能出于偶然</translation></message>
<message><location filename="../core/jobs/magnetometer.py"/>
  <source>Base shift used</source>
  <translation>所用日变站时差</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Tilt</source>
  <translation>倾斜角</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Analytic signal</source>
  <translation>解析信号</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Horizontal gradient</source>
  <translation>水平梯度</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Only the reduction to the pole is asked for, and it cannot be made. See the log.</source>
  <translation>只要求了化极，但化极无法进行。请查看日志。</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>rtp</source>
  <translation>rtp</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Residual {0}</source>
  <translation>剩余异常 {0}</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Density</source>
  <translation>密度</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Top used</source>
  <translation>所用顶深</translation></message>
<message><location filename="../core/jobs/maps.py"/>
  <source>Thickness used</source>
  <translation>所用厚度</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>{0}VD optimal</source>
  <translation>最佳垂向 {0} 阶导数</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Down {0}</source>
  <translation>向下延拓 {0}</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Denoised</source>
  <translation>去噪</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>{0}, down {1}</source>
  <translation>{0}，向下延拓 {1}</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>{0}, adaptive</source>
  <translation>{0}，自适应</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>metres, across the grid</source>
  <translation>米，全网格的变化范围</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>its standard deviation, across the grid</source>
  <translation>其标准差在全网格的变化范围</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>{0} to {1}</source>
  <translation>{0} 至 {1}</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Removed by {0}</source>
  <translation>{0} 去除的部分</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>The Wiener filter has a lambda of 1. For another criterion, use denoise.</source>
  <translation>维纳滤波的 lambda 为 1。如需其他准则，请使用 denoise。</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Wiener</source>
  <translation>维纳</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>The summation</source>
  <translation>求和方式</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Wavelength range</source>
  <translation>波长范围</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Noise range</source>
  <translation>噪声范围</translation></message>
<message><location filename="../core/jobs/optimal.py"/>
  <source>Diagnosis</source>
  <translation>诊断</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Low-pass</source>
  <translation>低通</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>High-pass</source>
  <translation>高通</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Band-pass</source>
  <translation>带通</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Band-reject</source>
  <translation>带阻</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Minimax (Remez exchange)</source>
  <translation>极小极大法（Remez 交换）</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Chebyshev nodes</source>
  <translation>切比雪夫节点</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Hanning window</source>
  <translation>汉宁窗</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>The pass</source>
  <translation>通带类型</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>The method</source>
  <translation>方法</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>{0} is left out. {1}</source>
  <translation>已略去{0}。{1}</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>to</source>
  <translation>至</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>taps {0} m apart</source>
  <translation>个滤波系数，间隔 {0} m</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Length used</source>
  <translation>所用长度</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Transition used</source>
  <translation>所用过渡带宽度</translation></message>
<message><location filename="../core/jobs/passes.py"/>
  <source>Ripple achieved</source>
  <translation>实际波纹</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>A line needs two or more pairs of x and y, such as [(0, 0), (500, 200)].</source>
  <translation>一条线至少需要两对 x、y 坐标，如 [(0, 0), (500, 200)]。</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>The line crosses no measured cell. Give its vertices in the grid's map coordinates.</source>
  <translation>该线未经过任何有实测值的网格单元。请用网格的地图坐标给出其顶点。</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>split at {0} m</source>
  <translation>分界波长 {0} m</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>the median of the lines</source>
  <translation>各测线的中位数</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>The FIR design</source>
  <translation>FIR 设计</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>Polygons need the stations' coordinates, and these profiles have only distances.</source>
  <translation>使用多边形需要测点坐标，而这些剖面只有距离。</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>No station lies in any of the polygons. Check their CRS.</source>
  <translation>没有测点落在任何多边形内。请检查其坐标参照系。</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>The lines are split at {0} to {1} m. To compare their residuals, give one wavelength or set SAME_SPLIT.</source>
  <translation>各测线的分界波长为 {0} 至 {1} m。若要比较它们的剩余异常，请给定同一个波长，或设置 SAME_SPLIT。</translation></message>
<message><location filename="../core/jobs/profiles.py"/>
  <source>Line count</source>
  <translation>测线数</translation></message>
<message><location filename="../core/jobs/relief.py"/>
  <source>The colours must be one of {0}, not '{1}'.</source>
  <translation>配色必须是 {0} 之一，不能是 '{1}'。</translation></message>
<message><location filename="../core/jobs/relief.py"/>
  <source>the value of the first colour</source>
  <translation>起始颜色对应的值</translation></message>
<message><location filename="../core/jobs/relief.py"/>
  <source>the value of the last colour</source>
  <translation>终止颜色对应的值</translation></message>
<message><location filename="../core/jobs/relief.py"/>
  <source>Lowest used</source>
  <translation>所用下限</translation></message>
<message><location filename="../core/jobs/relief.py"/>
  <source>Highest used</source>
  <translation>所用上限</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>anomalies to keep whole</source>
  <translation>需保持完整的异常</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>quiet ground</source>
  <translation>平静区</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>regional</source>
  <translation>区域场</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>residual</source>
  <translation>剩余异常</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Regional {0}</source>
  <translation>区域场 {0}</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>the survey has quiet ground</source>
  <translation>测区内有平静区</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>anomalies crowd all the ground</source>
  <translation>异常遍布全区</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>adaptive</source>
  <translation>自适应</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>linear</source>
  <translation>线性</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>None of the polygons over {0} lies on the grid. Check their CRS.</source>
  <translation>圈定{0}的多边形都不在网格上。请检查其坐标参照系。</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>{0} of the polygons over {1} lie off the grid, and are not used.</source>
  <translation>圈定{1}的多边形中有 {0} 个位于网格之外，未被使用。</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>{0} wavelengths make {1} slices. Clear COUNT.</source>
  <translation>{0} 个波长会分出 {1} 个切片。请清空 COUNT。</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Over {0}</source>
  <translation>大于 {0}</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Under {0}</source>
  <translation>小于 {0}</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Signal part</source>
  <translation>有效信号部分</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Method used</source>
  <translation>所用方法</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Unevenness</source>
  <translation>不均匀度</translation></message>
<message><location filename="../core/jobs/separation.py"/>
  <source>Wavelengths</source>
  <translation>波长</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The array</source>
  <translation>装置</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>the usual limit in the field</source>
  <translation>野外常用的限值</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The {0} array takes no ratio. Clear RATIO, or choose another array.</source>
  <translation>{0}装置不需要比值。请清空 RATIO，或另选装置。</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>To place the inputs, give all of INPUT_FIRST, INPUT_COUNT and DENSITY.</source>
  <translation>如需指定输入的位置，请同时给出 INPUT_FIRST、INPUT_COUNT 和 DENSITY。</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The number of digits</source>
  <translation>有效位数</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>No filter reaches an error of {0} with these settings; this one has {1}. Ask for fewer digits, or leave the sampling and the first abscissa empty.</source>
  <translation>在当前设置下，没有滤波器能使误差小到 {0}；此滤波器的误差为 {1}。请减少有效位数，或将采样密度和起始横坐标留空。</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The prewhitening</source>
  <translation>预白化</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The joining</source>
  <translation>曲线段衔接方式</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The series and the coefficients must each be a list of numbers, with no gaps.</source>
  <translation>序列和系数都必须是没有空缺的数字列表。</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>The solver</source>
  <translation>求解方法</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>condition number {0}</source>
  <translation>条件数 {0}</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>{0} is not sound at a condition number of {1}: rounding may spoil the coefficients. Let the solver be chosen.</source>
  <translation>条件数为 {1} 时，{0} 不可靠：舍入误差可能使系数失真。请让程序自动选择求解方法。</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>it differs from 1 by {0}</source>
  <translation>与 1 相差 {0}</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Ratio</source>
  <translation>比值</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>First used</source>
  <translation>所用起始横坐标</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Error anywhere</source>
  <translation>任意位置的误差</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Lead used</source>
  <translation>所用超前量</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Solver used</source>
  <translation>所用求解器</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Sum</source>
  <translation>总和</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Rms error</source>
  <translation>均方根误差</translation></message>
<message><location filename="../core/jobs/sounding_filters.py"/>
  <source>Largest error</source>
  <translation>最大误差</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>schlumberger</source>
  <translation>schlumberger</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>ideal</source>
  <translation>ideal</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Give MN/2 (MN2), or choose the ideal Schlumberger array.</source>
  <translation>请给出 MN/2（MN2），或选择理想对称四极装置。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>{0}: some values are negative, from the array or a coarse filter.</source>
  <translation>{0}：部分数值为负，由装置本身或滤波器精度不足所致。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>There are no soundings to invert.</source>
  <translation>没有可反演的测深点。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>The layer whose top is mapped (HORIZON)</source>
  <translation>顶面用于成图的层（HORIZON）</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Boreholes (POINTS) inform the soundings through their ties, so set TOGETHER as well.</source>
  <translation>钻孔（POINTS）通过测深点之间的横向约束起作用，因此请同时设置 TOGETHER。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>{0}: {1} layers, misfit {2} %.</source>
  <translation>{0}：{1} 层，拟合差 {2} %。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>These soundings have no layer {0} (HORIZON), and so no depth: {1}.</source>
  <translation>以下测深点没有第 {0} 层（HORIZON），因此没有深度：{1}。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>The soundings have different numbers of layers, so layer {0} (HORIZON) may not be the same rock in all. Fit them together (TOGETHER), or give the number (LAYERS).</source>
  <translation>各测深点的层数不同，因此第 {0} 层（HORIZON）未必是同一岩层。请联合拟合（TOGETHER），或给定层数（LAYERS）。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Give the apparent resistivities beside the spacings.</source>
  <translation>请在给出极距的同时给出视电阻率。</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Spacings</source>
  <translation>极距</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Array used</source>
  <translation>所用装置</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Soundings</source>
  <translation>测深点数</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Layers used</source>
  <translation>所用层数</translation></message>
<message><location filename="../core/jobs/soundings.py"/>
  <source>Misfit</source>
  <translation>拟合差</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>The anomalies fall off faster than those of any body, as they do in gradiometer data. The grid is taken as a vertical gradient, in which each structural index is one higher.</source>
  <translation>异常的衰减比任何地质体引起的都快，与梯度仪数据的特征相同。现将网格视为垂向梯度，各构造指数均加 1。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No source was found: no anomaly fits Euler's equation well enough for a depth within {0} %. Give the shape (SHAPE) if you know it, or accept a larger error (LARGEST_ERROR).</source>
  <translation>未找到场源：没有异常与欧拉方程吻合到足以使深度误差在 {0} % 以内。若已知形状，请给出（SHAPE），或允许更大的误差（LARGEST_ERROR）。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No source was found: the spectrum is flat, like that of pure noise. Check the grid and the band.</source>
  <translation>未找到场源：频谱平坦，如同纯噪声。请检查网格和波段。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No edge was found: no anomaly is long and clear enough for a depth within {0} %. Give the shape (SHAPE) if you know it, or accept a larger error (LARGEST_ERROR). For compact bodies, use Euler deconvolution.</source>
  <translation>未找到边缘：没有足够长且清晰的异常能使深度误差在 {0} % 以内。若已知形状，请给出（SHAPE），或允许更大的误差（LARGEST_ERROR）。对于等轴状地质体，请使用欧拉反褶积。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No edge was found: the spectrum is flat, like that of pure noise. Check the grid and the band.</source>
  <translation>未找到边缘：频谱平坦，如同纯噪声。请检查网格和波段。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>The grid looks like magnetic data, because {0}. Unless it is reduced to the pole, or lies near one, the worms stand off their contacts.</source>
  <translation>网格像是磁测数据，因为{0}。除非已经化极或测区靠近磁极，否则多尺度边缘会偏离接触带。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No worm was found: the spectrum is flat, like that of pure noise. Check the grid and the band.</source>
  <translation>未找到多尺度边缘：频谱平坦，如同纯噪声。请检查网格和波段。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>No worm was found: no crest stands clear of the noise. Try other heights (HEIGHTS).</source>
  <translation>未找到多尺度边缘：没有明显高于噪声的脊线。请尝试其他高度（HEIGHTS）。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>The field must be 'gravity' or 'magnetic', not {0}.</source>
  <translation>场的类型必须是 'gravity' 或 'magnetic'，不能是 {0}。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>The grid is taken as {0} data, because {1}.</source>
  <translation>网格被视为{0}数据，因为{1}。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Nothing says what the field is, so the shape has its magnetic index. For gravity, set FIELD.</source>
  <translation>没有信息表明场的类型，因此该形状采用磁场的构造指数。若是重力场，请设置 FIELD。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>points</source>
  <translation>个点</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Depths are in metres below the sensor.</source>
  <translation>深度以米计，自传感器向下算起。</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Heights</source>
  <translation>高度</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Count</source>
  <translation>个数</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Index used</source>
  <translation>所用构造指数</translation></message>
<message><location filename="../core/jobs/sources.py"/>
  <source>Largest error used</source>
  <translation>所用最大误差</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>2-D spectrum</source>
  <translation>二维频谱</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>log10 power</source>
  <translation>log10 功率</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>Split wavelength</source>
  <translation>分界波长</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>Noise wavelength</source>
  <translation>噪声波长</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>Regional depth</source>
  <translation>区域场深度</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>Local depth</source>
  <translation>局部场深度</translation></message>
<message><location filename="../core/jobs/spectra.py"/>
  <source>Noise level</source>
  <translation>噪声水平</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>all of a strike</source>
  <translation>all of a strike</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>STRIKE and ROTATION set the same thing. Give only one of them.</source>
  <translation>STRIKE 和 ROTATION 设置的是同一个量。请只给出其中一个。</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>The recipe</source>
  <translation>预设方案</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>the direction of u</source>
  <translation>u 的方向</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>infinite</source>
  <translation>无穷大</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>the strongest of {0}</source>
  <translation>{0} 中最强的一个</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>Strike {0}° removed</source>
  <translation>去除走向 {0}°</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>Strike {0}°</source>
  <translation>走向 {0}°</translation></message>
<message><location filename="../core/jobs/strikes.py"/>
  <source>Strike used</source>
  <translation>所用走向</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Up {0}</source>
  <translation>向上延拓 {0}</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Vertical integral</source>
  <translation>垂向积分</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Trend</source>
  <translation>趋势</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Detrended</source>
  <translation>去趋势</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>The grid has no gaps, so it is copied as it is.</source>
  <translation>网格没有空白区，已原样复制。</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Filled</source>
  <translation>已填补</translation></message>
<message><location filename="../core/jobs/transforms.py"/>
  <source>Height used</source>
  <translation>所用高度</translation></message>
<message><location filename="../core/maps/apparent.py"/>
  <source>The background (BACKGROUND) of {0} is added as kg/m3. If it is in g/cm3, give {1}.</source>
  <translation>背景值（BACKGROUND）{0} 按 kg/m3 加入。若其单位是 g/cm3，请填 {1}。</translation></message>
<message><location filename="../core/maps/apparent.py"/>
  <source>The depth to the top</source>
  <translation>顶面深度</translation></message>
<message><location filename="../core/maps/apparent.py"/>
  <source>The thickness</source>
  <translation>厚度</translation></message>
<message><location filename="../core/maps/gain.py"/>
  <source>The greatest gain</source>
  <translation>最大增益</translation></message>
<message><location filename="../core/maps/gain.py"/>
  <source>The window must be from {0} to {1} m, not {2}.</source>
  <translation>窗口必须在 {0} 至 {1} m 之间，不能是 {2}。</translation></message>
<message><location filename="../core/maps/gain.py"/>
  <source>The grid has no anomalies to even out.</source>
  <translation>网格中没有可均衡的异常。</translation></message>
<message><location filename="../core/maps/relief.py"/>
  <source>The sun's azimuth</source>
  <translation>太阳方位角</translation></message>
<message><location filename="../core/maps/relief.py"/>
  <source>The sun's elevation</source>
  <translation>太阳高度角</translation></message>
<message><location filename="../core/maps/relief.py"/>
  <source>The strength of the shading</source>
  <translation>晕渲强度</translation></message>
<message><location filename="../core/maps/standard.py"/>
  <source>There is no map '{0}'. Choose among {1}.</source>
  <translation>没有图件 '{0}'。请从 {1} 中选择。</translation></message>
<message><location filename="../core/profiles/even.py"/>
  <source>The profile is a straight line, with no anomalies, so it has no spectrum to fit.</source>
  <translation>剖面是一条没有异常的直线，因此没有可拟合的频谱。</translation></message>
<message><location filename="../core/profiles/lines.py"/>
  <source>There are no lines to work on.</source>
  <translation>没有可处理的测线。</translation></message>
<message><location filename="../core/profiles/lines.py"/>
  <source>None of the {0} lines can be used; check the line column (LINE).</source>
  <translation>{0} 条测线均无法使用；请检查测线列（LINE）。</translation></message>
<message><location filename="../core/profiles/lines.py"/>
  <source>{0} This line is left without results.</source>
  <translation>{0}该测线没有结果。</translation></message>
<message><location filename="../core/profiles/lines.py"/>
  <source>Line '{0}': {1}</source>
  <translation>测线 '{0}'：{1}</translation></message>
<message><location filename="../core/profiles/pinning.py"/>
  <source>Give a list of stretches, each as two distances in metres, such as [(200, 450)].</source>
  <translation>请给出区段列表，每个区段为两个以米计的距离，例如 [(200, 450)]。</translation></message>
<message><location filename="../core/profiles/pinning.py"/>
  <source>The stretch from {0} to {1} m lies off the line.</source>
  <translation>从 {0} 到 {1} m 的区段不在测线上。</translation></message>
<message><location filename="../core/profiles/sampling.py"/>
  <source>The lines would have over {0} stations. Choose fewer lines, or a larger spacing (SPACING).</source>
  <translation>这些测线的测点将超过 {0} 个。请减少测线，或加大点距（SPACING）。</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>A linear filter is chosen (METHOD), so that is used, and not the adaptive separation (ADAPTIVE).</source>
  <translation>已选择线性滤波（METHOD），因此使用线性滤波，而不是自适应分离（ADAPTIVE）。</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>The split wavelength</source>
  <translation>分界波长</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>The noise wavelength</source>
  <translation>噪声波长</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>The noise wavelength must be from {0} m to under the split's {1} m, not {2}.</source>
  <translation>噪声波长必须不小于 {0} m 且小于分界波长 {1} m，不能是 {2}。</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>Nothing is removed as noise. {0}</source>
  <translation>未去除任何噪声。{0}</translation></message>
<message><location filename="../core/profiles/separation.py"/>
  <source>Noise takes over about where the regional field ends, so the residual is mostly noise.</source>
  <translation>大约从区域场结束处起噪声即占主导，因此剩余异常主要是噪声。</translation></message>
<message><location filename="../core/profiles/spectrum.py"/>
  <source>The spectrum is flat, like pure noise, so no signal can be fitted. Check the input.</source>
  <translation>频谱平坦，如同纯噪声，无法拟合出有效信号。请检查输入。</translation></message>
<message><location filename="../core/profiles/spectrum.py"/>
  <source>{0} readings over {1} m, resampled every {2} m. Averaged with a neighbour: {3}. Gaps: {4}.</source>
  <translation>{1} m 内有 {0} 个读数，按 {2} m 间隔重采样。与相邻读数取平均：{3}。空白段：{4}。</translation></message>
<message><location filename="../core/profiles/spectrum.py"/>
  <source>The gap from {0} to {1} m is over a quarter of the line, so long wavelengths are uncertain.</source>
  <translation>{0} 至 {1} m 的空白段超过测线长度的四分之一，因此长波长成分不可靠。</translation></message>
<message><location filename="../core/profiles/spectrum.py"/>
  <source>Readings at the same distance differ by about {0}, and are averaged. If they are on different lines, give the column that names them (LINE).</source>
  <translation>同一距离处的读数相差约 {0}，已取平均。若它们属于不同测线，请给出测线名所在列（LINE）。</translation></message>
<message><location filename="../core/profiles/stations.py"/>
  <source>The line takes {0} samples, and the limit is {1}. Divide it, or give a larger spacing (SPACING).</source>
  <translation>该测线需要 {0} 个采样点，而上限为 {1}。请将其分段，或加大点距（SPACING）。</translation></message>
<message><location filename="../core/profiles/stations.py"/>
  <source>The line is {0} m long but its {1} stations are mostly {2} m apart, with a gap from {3} to {4} m. Correct a stray distance, divide the line, or give a larger spacing (SPACING).</source>
  <translation>测线长 {0} m，但其 {1} 个测点的间距大多为 {2} m，且 {3} 至 {4} m 为空白段。请改正有误的距离值、将测线分段，或加大点距（SPACING）。</translation></message>
<message><location filename="../core/profiles/stations.py"/>
  <source>A profile needs readings at {0} or more distinct stations, not {1}.</source>
  <translation>剖面至少需要 {0} 个不同测点的读数，现只有 {1} 个。</translation></message>
<message><location filename="../core/profiles/stations.py"/>
  <source>The spacing must be from {0} to {1} m, not {2}.</source>
  <translation>点距必须在 {0} 至 {1} m 之间，不能是 {2}。</translation></message>
<message><location filename="../core/profiles/track.py"/>
  <source>The stations are not in order, so they are sorted along the line.</source>
  <translation>测点未按顺序排列，已沿测线排序。</translation></message>
<message><location filename="../core/profiles/track.py"/>
  <source>The stations double back. If they are on several lines, give the column that names them (LINE).</source>
  <translation>测点有折返。若它们属于多条测线，请给出测线名所在列（LINE）。</translation></message>
<message><location filename="../core/profiles/track.py"/>
  <source>The stations zigzag, so they are not one line in order. Give the column that names the lines (LINE), or a column of distances (DISTANCE).</source>
  <translation>测点来回曲折，不是按顺序排列的一条测线。请给出测线名所在列（LINE）或距离列（DISTANCE）。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The density of {0} is taken to be in g/cm3.</source>
  <translation>密度 {0} 的单位视为 g/cm3。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The density (DENSITY) must be from 500 to 6,000 kg/m3, not {0}. The usual is 2670.</source>
  <translation>密度（DENSITY）必须在 500 至 6,000 kg/m3 之间，不能是 {0}。常用值为 2670。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>Gal</source>
  <translation>Gal</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The values are in {0}, which is no unit of gravity. Check their column (VALUE_FIELD).</source>
  <translation>数值的单位为 {0}，不是重力单位。请检查其所在列（VALUE_FIELD）。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>From their size, the values are taken to be absolute gravity in {0}.</source>
  <translation>根据量级，将数值视为以 {0} 为单位的绝对重力值。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The column '{0}' seems to hold an anomaly already, and would be corrected twice. Give the column of observed gravity (VALUE_FIELD), or rename this one if it is that.</source>
  <translation>列 '{0}' 似乎已是异常值，会被重复改正。请给出观测重力值所在列（VALUE_FIELD）；若该列就是观测值，请将其改名。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>Normal gravity needs the stations' latitudes, but their coordinates have no CRS. Give it (CRS), or for a local grid whose y points north, give the survey's latitude (LATITUDE).</source>
  <translation>计算正常重力需要测点的纬度，但测点坐标没有坐标参照系。请给出（CRS）；若是 y 轴指北的独立坐标系，请给出测区纬度（LATITUDE）。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The stations' coordinates do not fit {0}. Check their CRS (CRS) and their columns.</source>
  <translation>测点坐标与 {0} 不符。请检查其坐标参照系（CRS）和所在列。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>The stations have no heights. Give their column (HEIGHT_FIELD). For a gravimeter's stations, give that tool a table of positions with heights.</source>
  <translation>测点没有高程。请给出高程列（HEIGHT_FIELD）。若测点来自重力仪数据，请为相应工具提供带高程的位置表。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>No station has a position, a height and a value. Check the columns.</source>
  <translation>没有测点同时具有位置、高程和数值。请检查各列。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>These stations lack a position, a height or a value, and have no anomaly: {0}.</source>
  <translation>以下测点缺少位置、高程或数值，因此没有异常值：{0}。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>These stations have heights that no land has: {0}. Check their unit.</source>
  <translation>以下测点的高程超出陆地可能的范围：{0}。请检查单位。</translation></message>
<message><location filename="../core/reductions/bouguer/anomalies.py"/>
  <source>These stations have free-air anomalies of over {0} mGal, more than any on Earth: {1}. Check their gravity, their heights and the units of both.</source>
  <translation>以下测点的自由空气异常超过 {0} mGal，大于地球上任何实际值：{1}。请检查其重力值、高程及二者的单位。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>No station lies on the DEM. Check that it covers the survey, and that the stations' CRS (CRS) and the DEM's are right.</source>
  <translation>没有测点位于 DEM 上。请检查 DEM 是否覆盖测区，以及测点的坐标参照系（CRS）和 DEM 的坐标参照系是否正确。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>These stations lie off the DEM or in its gaps, and have no terrain correction: {0}.</source>
  <translation>以下测点位于 DEM 之外或其空白区内，未作地形改正：{0}。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>Some stations are below sea level, so the DEM's heights below zero are taken as dry land. If they are the sea floor, say so (SEA).</source>
  <translation>部分测点低于海平面，因此 DEM 中的负高程视为陆地。若它们是海底，请指明（SEA）。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>The stations' heights are about {0} times the DEM's, so one of the two seems to be in feet. The anomalies are wrong until both are in metres. A column of feet can be headed 'elevation (ft)'.</source>
  <translation>测点高程约为 DEM 高程的 {0} 倍，二者之一似乎以英尺为单位。二者都以米为单位时，异常才正确。以英尺为单位的列可命名为 'elevation (ft)'。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>The stations' heights differ from the DEM's by {0} m on the whole. They may be above the ellipsoid, as a GPS gives them, and not above sea level. If so, give the geoid's height (GEOID_HEIGHT).</source>
  <translation>测点高程与 DEM 总体相差 {0} m。它们可能是 GPS 给出的椭球高，而不是海拔高。若是如此，请给出大地水准面高（GEOID_HEIGHT）。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>These stations are far above or below the DEM: {0}. Check their heights and positions: each metre of height is worth 0.2 mGal.</source>
  <translation>以下测点远高于或远低于 DEM：{0}。请检查其高程和位置：每米高程相当于 0.2 mGal。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>The stations' heights scatter by {0} m about the DEM's. The DEM is too coarse for the ground near them, or the stations are misplaced on it: check their CRS (CRS).</source>
  <translation>测点高程相对于 DEM 的离散度为 {0} m。可能是 DEM 太粗，反映不了测点附近的地形，也可能是测点在 DEM 上的位置有误：请检查其坐标参照系（CRS）。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>The DEM ends too near to {0} of the {1} stations. If the ground out to {2} is as rough as the rest, their corrections are too small by up to {3} mGal, at '{4}'. Use a DEM that reaches {5} beyond the survey.</source>
  <translation>{1} 个测点中有 {0} 个离 DEM 边界太近。若 {2} 以内的地形与其余部分同样起伏，其改正值最多偏小 {3} mGal（在 '{4}' 处）。请使用超出测区 {5} 的 DEM。</translation></message>
<message><location filename="../core/reductions/bouguer/dem.py"/>
  <source>The DEM has gaps, which add nothing to the correction. If they are the sea, fill them with the depths of the sea floor, or with 0.</source>
  <translation>DEM 有空白区，这些区域不计入改正。若它们是海域，请用海底深度或 0 填补。</translation></message>
<message><location filename="../core/reductions/columns.py"/>
  <source>There are {0} readings, but {1} values of {2}.</source>
  <translation>有 {0} 个读数，但{2}有 {1} 个值。</translation></message>
<message><location filename="../core/reductions/columns.py"/>
  <source>, … ({0} in all)</source>
  <translation>，…（共 {0} 个）</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>meter {0}</source>
  <translation>重力仪 {0}</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide is not corrected, because the readings have no dates. That leaves errors of up to 0.1 mGal. Add a column of dates.</source>
  <translation>读数没有日期，因此未作固体潮改正，会留下最大 0.1 mGal 的误差。请添加日期列。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide was not corrected for the readings that have no dates.</source>
  <translation>没有日期的读数未作固体潮改正。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide is not corrected, because the survey's place on Earth is unknown. That leaves errors of up to 0.1 mGal. Give the stations' positions (POSITIONS), or the survey's place (LONGITUDE and LATITUDE).</source>
  <translation>测区的地理位置未知，因此未作固体潮改正，会留下最大 0.1 mGal 的误差。请给出测点位置（POSITIONS）或测区位置（LONGITUDE 和 LATITUDE）。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The readings of the {0} keep whatever tide correction they had, as they have no place.</source>
  <translation>{0} 的读数没有位置，因此保留原有的固体潮改正。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The readings seem to have had the tide corrected already: the repeated stations agree far better without a correction than with one. It is not corrected again.</source>
  <translation>读数似乎已作过固体潮改正：不作改正时，重复测点的一致性远好于改正后。因此不再改正。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide was not corrected for the readings that seem to have had it corrected.</source>
  <translation>似乎已作过固体潮改正的读数未再改正。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The {0} had already corrected the tide. Its correction could not be checked.</source>
  <translation>{0} 已作过固体潮改正，但无法检验其改正值。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide was corrected for the {0}, with its clock on {1}.</source>
  <translation>已对{0} 作固体潮改正，其时钟按 {1} 计。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide correction of the {0} was taken out, and replaced by one for the stations' places and a clock on {1}. The two differ by {2} mGal rms.</source>
  <translation>已去除{0} 的固体潮改正，改用按测点位置和 {1} 时钟计算的改正值。二者之差的均方根为 {2} mGal。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The {0} had already corrected the tide, to within {1} mGal rms of Longman's formula for a clock on {2}. It was not corrected again.</source>
  <translation>{0} 已作过固体潮改正，与按 {2} 时钟计算的 Longman 公式之差的均方根在 {1} mGal 以内。未再改正。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The tide correction of the {0} does not match its dates and place in any time zone. It is kept as it is. Check the dates, and give the clock's zone (UTC_OFFSET) to have the tide computed afresh.</source>
  <translation>无论按哪个时区，{0} 的固体潮改正都与其日期和位置不符，现保持原样。请检查日期，并给出时钟的时区（UTC_OFFSET），以便重新计算固体潮。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>If that is wrong, give the clock's zone (UTC_OFFSET).</source>
  <translation>若不对，请给出时钟的时区（UTC_OFFSET）。</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The clock of the {0} seems not to be on {1}: the repeated stations agree far better with the tide for {2}, which is used. {3}</source>
  <translation>{0} 的时钟似乎不是 {1}：按 {2} 计算固体潮时，重复测点的一致性好得多，因此采用后者。{3}</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The readings state no time zone. From the longitude and the hours of work, the tide is computed for a clock on {0}. {1}</source>
  <translation>读数未注明时区。根据经度和作业时间，按 {0} 时钟计算固体潮。{1}</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The {0} computed its tide for a clock on {1}, but local time at longitude {2} is near {3}. The sign of its time zone (GMT DIFF on a CG-5, which is negative east of Greenwich) seems wrong, so the tide is computed for {4}. {5}</source>
  <translation>{0} 按 {1} 时钟计算了固体潮，但经度 {2} 处的当地时间接近 {3}。其时区的符号似乎有误（CG-5 上为 GMT DIFF，格林尼治以东取负值），因此改按 {4} 计算固体潮。{5}</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The clock of the {0} is said to be on {1}, which is far from local time at longitude {2}. The tide is computed for it all the same. {3}</source>
  <translation>{0} 的时钟标为 {1}，与经度 {2} 处的当地时间相差很大。固体潮仍按该时区计算。{3}</translation></message>
<message><location filename="../core/reductions/gravimeter/clocks.py"/>
  <source>The {0} computed its tide for a place up to {1} km from the stations. It is computed afresh, which changes the readings by {2} mGal rms. Set the meter's position before the next survey.</source>
  <translation>{0} 计算固体潮所用的位置距测点最远达 {1} km。现已重新计算，读数变化的均方根为 {2} mGal。下次测量前请设置好仪器中的位置。</translation></message>
<message><location filename="../core/reductions/gravimeter/network.py"/>
  <source>blunder</source>
  <translation>粗差</translation></message>
<message><location filename="../core/reductions/gravimeter/network.py"/>
  <source>curved drift</source>
  <translation>非线性零漂</translation></message>
<message><location filename="../core/reductions/gravimeter/network.py"/>
  <source>tare</source>
  <translation>突跳</translation></message>
<message><location filename="../core/reductions/gravimeter/network.py"/>
  <source>scale</source>
  <translation>格值</translation></message>
<message><location filename="../core/reductions/gravimeter/network.py"/>
  <source>The network is in separate pieces. The work of {0} shares no station with the piece that holds {1}, so its stations ({2}) cannot be tied. Check the spelling of the stations' names, add the readings that tie the pieces (MORE), or give a known station in each (KNOWN). If the meter ran on undisturbed between them, lengthen the pause that ends a session (SESSION_GAP).</source>
  <translation>重力网分成了互不相连的几部分。{0} 的观测与 {1} 所在的部分没有公共测点，因此其测点（{2}）无法联测。请检查点名的拼写、添加连接各部分的读数（MORE），或在每部分各给出一个已知点（KNOWN）。若其间仪器一直运行且未受扰动，请加长结束观测时段的停顿时长（SESSION_GAP）。</translation></message>
<message><location filename="../core/reductions/gravimeter/readings.py"/>
  <source>The reading {0} is outside the counter table, which runs from {1} to {2}. Check the reading, and that the table (COUNTER_TABLE) is this meter's.</source>
  <translation>读数 {0} 超出格值表的范围（{1} 至 {2}）。请检查该读数，并确认格值表（COUNTER_TABLE）属于这台仪器。</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>If that is wrong, say what a shared name means (SHARED_NAMES).</source>
  <translation>若不对，请指明同名测点的含义（SHARED_NAMES）。</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>These names recur on several lines, and each is one station: {0}. {1}</source>
  <translation>以下点名出现在多条测线上，同名者视为同一测点：{0}。{1}</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>These names recur on several lines, at different places or with different gravity: {0}. Each is taken as a different station on each line, and named line/station. {1}</source>
  <translation>以下点名出现在多条测线上，但位置或重力值不同：{0}。现视为各测线上的不同测点，并按“测线/测点”命名。{1}</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>The base station '{0}' (BASE) is not among the readings, whose stations are {1}.</source>
  <translation>读数中没有基点 '{0}'（BASE），现有测点为 {1}。</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>None of the known stations ({0}) is among the readings, whose stations are {1}. Check their names (KNOWN).</source>
  <translation>读数中没有任何已知点（{0}），现有测点为 {1}。请检查已知点的名称（KNOWN）。</translation></message>
<message><location filename="../core/reductions/gravimeter/stations.py"/>
  <source>These known stations were not occupied: {0}.</source>
  <translation>以下已知点未观测：{0}。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>There is no reading that has a station, a time and a value.</source>
  <translation>没有读数同时具有测点、时间和数值。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>Readings that lack a station, a time or a value are left out: {0} in all.</source>
  <translation>已略去缺少测点、时间或数值的读数：共 {0} 个。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>Readings that stand twice in the files are used once: {0} in all.</source>
  <translation>在文件中重复出现的读数只使用一次：共 {0} 个。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>The sensor's height above the marks varies by {0} m, and is corrected with the normal gradient of {1} mGal/m. The true one may differ by {2} mGal/m or more, which is worth {3} mGal. Give it (GRADIENT) if it was measured.</source>
  <translation>传感器距测点标志的高度变化达 {0} m，已按正常梯度 {1} mGal/m 改正。实际梯度可能相差 {2} mGal/m 或更多，相当于 {3} mGal。若有实测梯度，请给出（GRADIENT）。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>The table of positions has no row for these stations: {0}.</source>
  <translation>位置表中没有以下测点：{0}。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>These positions match no reading, so check the spelling of their names: {0}.</source>
  <translation>以下位置没有对应的读数，请检查其名称的拼写：{0}。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>'{0}' at {1}</source>
  <translation>'{0}'（{1}）</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>The occupation of {0} is doubtful: it differs from the rest by {1} mGal, and is given almost no weight.</source>
  <translation>{0} 的观测可疑：与其余观测相差 {1} mGal，其权重已降至接近零。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>These occupations are doubtful: {0}. They disagree by {1} mGal, and nothing shows which is wrong. Occupy the station again.</source>
  <translation>以下观测可疑：{0}。它们相差 {1} mGal，且无法判断哪次有误。请重新观测该测点。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>These occupations are doubtful, with residuals of over three deviations, but keep their weight: {0}.</source>
  <translation>以下观测可疑，残差超过三倍标准差，但权重保持不变：{0}。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>A tare of {0} mGal was found and removed between {1} and {2}.</source>
  <translation>在 {1} 与 {2} 之间发现 {0} mGal 的突跳，已消除。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>These stations are doubtful, because the tare of {0} mGal may have come before or after them: {1}. Their deviations allow for that.</source>
  <translation>以下测点可疑，因为 {0} mGal 的突跳可能发生在其观测之前，也可能在其后：{1}。其标准差已考虑这一点。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>The meter {0} reads differences {1} times as large as the other meters or the known stations give them. Its readings are scaled to agree. Check its calibration.</source>
  <translation>重力仪 {0} 测得的重力差是其他仪器或已知点所给值的 {1} 倍。已按比例调整其读数，使之一致。请检查其格值标定。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>No repeated station shows the drift during {0}. It is taken as about zero, and the stations' deviations allow for that. Begin and end each day at the same station.</source>
  <translation>{0} 期间没有重复测点可用于确定零漂。现将零漂视为接近零，测点的标准差已考虑这一点。请每天在同一测点开始和结束观测。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>The meter seems to drift by up to {0} mGal an hour during {1}, which is more than a sound one does. Look for a tare or a misnamed station.</source>
  <translation>{1} 期间仪器的零漂似乎高达每小时 {0} mGal，超出正常仪器的水平。请检查是否有突跳或点名错误。</translation></message>
<message><location filename="../core/reductions/gravimeter/survey.py"/>
  <source>Repeated stations agree only to {0} mGal. Check the stations' names, the readings' unit and the clock's zone (UTC_OFFSET).</source>
  <translation>重复测点的一致性仅为 {0} mGal。请检查点名、读数的单位和时钟的时区（UTC_OFFSET）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>base station</source>
  <translation>日变站</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>nT; {0} of the base's {1} readings are spikes</source>
  <translation>nT；日变站的 {1} 个读数中有 {0} 个为尖峰</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The survey or its base has no dates, so the two are taken to be of the same day.</source>
  <translation>测量数据或日变站数据没有日期，因此视为同一天的数据。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The survey's clock is on {0} and the base's on {1}, as their files say.</source>
  <translation>根据文件中的说明，测量时钟为 {0}，日变站时钟为 {1}。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>If that is wrong, give the hours to add to the base's clock (BASE_SHIFT).</source>
  <translation>若不对，请给出日变站时钟应加的小时数（BASE_SHIFT）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The two clocks seem to be in different time zones: the survey agrees with itself far better when {0} hours are added to the base's, so that is done. {1}</source>
  <translation>两个时钟似乎处于不同时区：日变站时钟加 {0} 小时后，测量数据自身的一致性好得多，因此已作此调整。{1}</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base does not cover the survey's hours, but does when {0} hours are added to its clock, as if one kept UTC and the other local time. That is done, though the readings cannot confirm it. {1}</source>
  <translation>日变站记录未覆盖测量时段，但其时钟加 {0} 小时后即可覆盖，像是一个用 UTC，另一个用当地时间。已作此调整，但无法用读数证实。{1}</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base station does not cover the survey's hours. The survey ran {0}, and the base recorded {1}. It would if its clock were moved by {2} hours, but the readings do not confirm that. If the clocks are in different time zones, give the hours to add to the base's (BASE_SHIFT).</source>
  <translation>日变站记录未覆盖测量时段。测量时段为 {0}，日变站记录时段为 {1}。将其时钟调整 {2} 小时即可覆盖，但读数未能证实这一点。若两个时钟处于不同时区，请给出日变站时钟应加的小时数（BASE_SHIFT）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>Only one of the two files states its time zone, and the readings cannot show the other's. Both are taken to be on {0}. {1}</source>
  <translation>两个文件中只有一个注明了时区，且无法由读数判断另一个的时区。现将二者均视为 {0}。{1}</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base station makes the survey agree with itself less well than it did with no correction. Check that it is the right day's record, and that the two clocks agree (BASE_SHIFT).</source>
  <translation>经日变改正后，测量数据自身的一致性反而比改正前差。请检查日变记录是否为当天的，以及两个时钟是否一致（BASE_SHIFT）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>Check that it is the right file and that the dates are read rightly (DATE_ORDER), or add the base's other files (MORE_BASE). If the clocks are in different time zones, give the hours to add to the base's (BASE_SHIFT).</source>
  <translation>请检查文件是否正确、日期是否被正确读取（DATE_ORDER），或添加日变站的其他文件（MORE_BASE）。若两个时钟处于不同时区，请给出日变站时钟应加的小时数（BASE_SHIFT）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base station does not cover the survey's hours. The survey ran {0}, and the base recorded {1}. {2}</source>
  <translation>日变站记录未覆盖测量时段。测量时段为 {0}，日变站记录时段为 {1}。{2}</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base station does not cover all the survey's hours, so the readings of {0} are left out: {1} of {2}. The base recorded {3}. {4}</source>
  <translation>日变站记录未覆盖全部测量时段，因此已略去 {0} 的读数：{2} 个中的 {1} 个。日变站记录时段为 {3}。{4}</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>nT, as given</source>
  <translation>nT，给定值</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>nT, the base's median</source>
  <translation>nT，日变站读数的中位数</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base changed by up to {0} nT in ten minutes during the survey. That is a magnetic storm or a disturbance at the base, and the correction may be poor. Look at its record in the report.</source>
  <translation>测量期间，日变站读数在十分钟内的变化最大达 {0} nT。这表明有磁暴或日变站受到干扰，改正效果可能不佳。请查看报告中的日变记录。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>The base's level differs by {0} nT between days. If its sensor was moved, that difference is now a step in the survey: correct each day on its own, with that place's datum (DATUM).</source>
  <translation>日变站不同日期的背景值相差 {0} nT。若其传感器被移动过，该差值已成为测量数据中的台阶：请逐日单独改正，并采用相应位置的基值（DATUM）。</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>Spike used</source>
  <translation>所用尖峰阈值</translation></message>
<message><location filename="../core/reductions/magnetometer/base_station.py"/>
  <source>Datum used</source>
  <translation>所用基准值</translation></message>
<message><location filename="../core/reductions/magnetometer/lines.py"/>
  <source>The file names no lines, so they are found from the track.</source>
  <translation>文件中没有测线名，因此根据轨迹识别测线。</translation></message>
<message><location filename="../core/reductions/magnetometer/lines.py"/>
  <source>The file's own {0} lines are used.</source>
  <translation>使用文件自带的 {0} 条测线。</translation></message>
<message><location filename="../core/reductions/magnetometer/lines.py"/>
  <source>Lines in the track: {0}. Readings on turns and transits: {1}.</source>
  <translation>轨迹中的测线数：{0}。转弯和转场段的读数：{1}。</translation></message>
<message><location filename="../core/reductions/magnetometer/lines.py"/>
  <source>The track is not made of straight lines side by side, so no turns or transits are cut from it.</source>
  <translation>轨迹不是由并排的直线构成的，因此未剔除转弯或转场段。</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>The files have their positions in different CRSs. Correct each on its own.</source>
  <translation>各文件的位置采用不同的坐标参照系。请分别改正。</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>Several files can be joined only if all have dates. Add a column of dates to each.</source>
  <translation>多个文件都有日期时才能合并。请为每个文件添加日期列。</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>The {0} has no reading with both a time and a value.</source>
  <translation>{0}没有同时具有时间和数值的读数。</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>The survey's readings have no positions. If this is the base station's file, give it as that (BASE). If the positions were logged apart, export both as one table from the instrument's own software.</source>
  <translation>测量读数没有位置。若这是日变站文件，请将其作为日变站数据给出（BASE）。若位置是单独记录的，请用仪器配套软件将二者导出为一张表。</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>readings a second, each the mean of about {0}</source>
  <translation>个读数/秒，每个为约 {0} 个读数的平均值</translation></message>
<message><location filename="../core/reductions/magnetometer/log.py"/>
  <source>Rate used</source>
  <translation>所用采样率</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>Free some space, choose another temporary folder (Options &gt; Processing, or TMPDIR), or clip the grid.</source>
  <translation>请释放一些空间、另选临时文件夹（选项 &gt; 数据处理，或 TMPDIR），或裁剪网格。</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>A grid of {0} by {1} cells needs about {2} of disk space in {3} for scratch files and outputs, since it does not fit in {4} of memory. Only {5} is free. {6}</source>
  <translation>{0} × {1} 个单元的网格无法装入 {4} 内存，因此需要 {3} 中约 {2} 的磁盘空间存放临时文件和输出，但可用空间只有 {5}。{6}</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>A scratch file of {0} cannot be made in {1}: {2}. {3}</source>
  <translation>无法在 {1} 中创建 {0} 的临时文件：{2}。{3}</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>The grid needs more than {0} of memory, so about {1} of scratch files are used in {2}.</source>
  <translation>网格所需内存超过 {0}，因此在 {2} 中使用约 {1} 的临时文件。</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>With {0}, a grid of {1} by {2} cells needs at least {3} of memory, and has {4}. Do without {5}, so that scratch files can be used, or allow more MEMORY, or clip the grid.</source>
  <translation>使用{0}时，{1} × {2} 个单元的网格至少需要 {3} 内存，而现有 {4}。请不要使用{5}，以便改用临时文件，或调大 MEMORY，或裁剪网格。</translation></message>
<message><location filename="../core/runtime/memory.py"/>
  <source>A grid of {0} by {1} cells needs about {2} GB of memory, and this machine has {3} GB. Clip the grid, or resample it to larger cells.</source>
  <translation>{0} × {1} 个单元的网格约需 {2} GB 内存，而本机只有 {3} GB。请裁剪网格，或重采样为更大的网格间距。</translation></message>
<message><location filename="../core/runtime/memory_limit.py"/>
  <source>The memory limit</source>
  <translation>内存上限</translation></message>
<message><location filename="../core/soundings/filters/curves.py"/>
  <source>{0}: filter designed for the array {1}.</source>
  <translation>{0}：已为装置 {1} 设计滤波器。</translation></message>
<message><location filename="../core/soundings/filters/curves.py"/>
  <source>{0} is {1}, but the filter is for {2}. Design one to match.</source>
  <translation>{0} 的装置为{1}，但该滤波器适用于{2}。请设计相匹配的滤波器。</translation></message>
<message><location filename="../core/soundings/filters/curves.py"/>
  <source>a curve needs at least 3 different spacings to be filtered, and this has {0}.</source>
  <translation>曲线至少需要 3 个不同的极距才能滤波，而此曲线只有 {0} 个。</translation></message>
<message><location filename="../core/soundings/filters/design.py"/>
  <source>The sampling must be from {0} to {1} points a decade.</source>
  <translation>采样密度必须为每个数量级 {0} 至 {1} 个点。</translation></message>
<message><location filename="../core/soundings/filters/design.py"/>
  <source>The inputs miss the known curve, which peaks near abscissa 0. Move or add inputs.</source>
  <translation>输入未覆盖已知曲线，其峰值在横坐标 0 附近。请移动或增加输入。</translation></message>
<message><location filename="../core/soundings/filters/design.py"/>
  <source>The first abscissa</source>
  <translation>起始横坐标</translation></message>
<message><location filename="../core/soundings/filters/design.py"/>
  <source>The outputs miss the known curve, which peaks near abscissa 0. Move the first abscissa.</source>
  <translation>输出未覆盖已知曲线，其峰值在横坐标 0 附近。请移动起始横坐标。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>Levinson</source>
  <translation>Levinson</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>The filter's length</source>
  <translation>滤波器长度</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>{0} inputs are too many for {1} coefficients: the limit on their product is about {2}. Shorten the series or the filter.</source>
  <translation>对 {1} 个系数而言，{0} 个输入过多：二者乘积的上限约为 {2}。请缩短序列或滤波器。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>The input series is zero throughout, so no filter can shape it.</source>
  <translation>输入序列全为零，任何滤波器都无法对其整形。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>{0} breaks down on this problem. Let the solver be chosen.</source>
  <translation>{0} 无法求解此问题。请让程序自动选择求解方法。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>The input and the wanted output must each be a series of numbers smaller than 1e100.</source>
  <translation>输入和期望输出都必须是由小于 1e100 的数构成的序列。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>The input series is smaller than 1e-100 throughout. Scale it up.</source>
  <translation>输入序列的值全都小于 1e-100。请将其按比例放大。</translation></message>
<message><location filename="../core/soundings/filters/shaping.py"/>
  <source>The number of coefficients that look ahead</source>
  <translation>超前系数的个数</translation></message>
<message><location filename="../core/soundings/forward.py"/>
  <source>This filter turns apparent resistivity into the transform. Design one the other way round.</source>
  <translation>此滤波器将视电阻率转换为电阻率转换函数。请设计一个反方向的滤波器。</translation></message>
<message><location filename="../core/soundings/forward.py"/>
  <source>The filter is for the array '{0}', but a reading is '{1}'. Design one for that array, or for {2}, which serves them all.</source>
  <translation>该滤波器适用于装置 '{0}'，但有读数的装置为 '{1}'。请为该装置设计滤波器，或为{2}设计，后者适用于所有装置。</translation></message>
<message><location filename="../core/soundings/horizons.py"/>
  <source>Boreholes must be rows of x, y and depth, and perhaps the depth's error.</source>
  <translation>钻孔数据的每行必须是 x、y 和深度，还可附上深度误差。</translation></message>
<message><location filename="../core/soundings/horizons.py"/>
  <source>No borehole (POINTS) has both a position and a depth.</source>
  <translation>没有钻孔（POINTS）同时具有位置和深度。</translation></message>
<message><location filename="../core/soundings/horizons.py"/>
  <source>Boreholes with no position or no depth are left out: {0} of {1}.</source>
  <translation>已略去没有位置或深度的钻孔：{1} 个中的 {0} 个。</translation></message>
<message><location filename="../core/soundings/horizons.py"/>
  <source>A borehole (POINTS) has a negative depth. Give depths in metres below the ground.</source>
  <translation>有钻孔（POINTS）的深度为负值。深度请以米计，自地面向下算起。</translation></message>
<message><location filename="../core/soundings/inversion/constraints.py"/>
  <source>A known value is given for '{0}', but no sounding has that name. Put a semicolon before each name. The soundings are {1}.</source>
  <translation>为 '{0}' 给出了已知值，但没有该名称的测深点。请在每个点名前加分号。现有测深点为 {1}。</translation></message>
<message><location filename="../core/soundings/inversion/constraints.py"/>
  <source>The known value '{0}' is not understood. Write, for example, rho1 = 120; h2 = 3..8; depth3 &gt; 40.</source>
  <translation>无法理解已知值 '{0}'。请写成如 rho1 = 120; h2 = 3..8; depth3 &gt; 40 的形式。</translation></message>
<message><location filename="../core/soundings/inversion/constraints.py"/>
  <source>The known value '{0}' is ambiguous. Use a decimal point, and no thousands mark.</source>
  <translation>已知值 '{0}' 有歧义。请使用小数点，不要使用千位分隔符。</translation></message>
<message><location filename="../core/soundings/inversion/constraints.py"/>
  <source>The known value '{0}' must go from low to high, within {1} to {2}.</source>
  <translation>已知值 '{0}' 必须由小到大，且在 {1} 至 {2} 之间。</translation></message>
<message><location filename="../core/soundings/inversion/constraints.py"/>
  <source>The known value '{0}' needs a layer's number, as in depth2 = 30.</source>
  <translation>已知值 '{0}' 需要层号，如 depth2 = 30。</translation></message>
<message><location filename="../core/soundings/inversion/descent.py"/>
  <source>least squares</source>
  <translation>最小二乘</translation></message>
<message><location filename="../core/soundings/inversion/descent.py"/>
  <source>soft L1</source>
  <translation>软 L1</translation></message>
<message><location filename="../core/soundings/inversion/descent.py"/>
  <source>Cauchy</source>
  <translation>Cauchy</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>The error in percent</source>
  <translation>百分比误差</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>The number of layers in a smooth model</source>
  <translation>光滑模型的层数</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>The number of layers, unless the model is smooth,</source>
  <translation>层数（光滑模型除外）</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>A smooth model has its own thicknesses, so only resistivities can be fixed or bounded.</source>
  <translation>光滑模型的层厚是自动确定的，因此只能固定或限定电阻率。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0}, row {1}: MN changes with no repeated AB/2, so this jump cannot be joined.</source>
  <translation>{0}，第 {1} 行：MN 改变时没有重复的 AB/2，因此无法衔接此处的脱节。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>a smooth model</source>
  <translation>光滑模型</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>The number of layers that the known values need</source>
  <translation>已知值所需的层数</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>a layered model</source>
  <translation>层状模型</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0} layers</source>
  <translation>{0} 层</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0}: {1} different spacings are too few for {2}, which would need {3}. Use fewer layers, fix some values, or leave this sounding out.</source>
  <translation>{0}：{1} 个不同的极距对于{2}来说太少，需要 {3} 个。请减少层数、固定部分参数，或略去该测深点。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>It was joined.</source>
  <translation>已作衔接。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>Check the readings, or join the segments (JOIN).</source>
  <translation>请检查读数，或衔接各曲线段（JOIN）。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0}, row {1}: the curve jumps by a factor of {2} between segments at AB/2 = {3} m. {4}</source>
  <translation>{0}，第 {1} 行：在 AB/2 = {3} m 处，曲线段之间脱节，比值为 {2}。{4}</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0}: the robust fit gave little weight to rows {1}.</source>
  <translation>{0}：稳健拟合对第 {1} 行只赋予了很小的权重。</translation></message>
<message><location filename="../core/soundings/inversion/invert.py"/>
  <source>{0}: the misfit of {1} % is {2} times the errors. Look for bad readings or jumps, or try more layers or the robust fit (ROBUST).</source>
  <translation>{0}：拟合差 {1} % 是误差的 {2} 倍。请检查是否有不良读数或脱节，或尝试增加层数、使用稳健拟合（ROBUST）。</translation></message>
<message><location filename="../core/soundings/inversion/search.py"/>
  <source>No model fits the known thicknesses and depths together. Check them, or loosen one.</source>
  <translation>没有模型能同时满足已知的厚度和深度。请检查这些值，或放宽其中之一。</translation></message>
<message><location filename="../core/soundings/inversion/space.py"/>
  <source>The known values for {0}{1} contradict each other.</source>
  <translation>{0}{1} 的各已知值相互矛盾。</translation></message>
<message><location filename="../core/soundings/inversion/space.py"/>
  <source>A known value of {0} needs at least {1} layers, but the model has {2}. The last layer has no thickness or base.</source>
  <translation>已知值 {0} 至少需要 {1} 层，但模型只有 {2} 层。最后一层没有厚度和底面。</translation></message>
<message><location filename="../core/soundings/inversion/space.py"/>
  <source>The known values h{0} and depth{1} contradict each other.</source>
  <translation>已知值 h{0} 与 depth{1} 相互矛盾。</translation></message>
<message><location filename="../core/soundings/together/invert.py"/>
  <source>Soundings are fitted together with a few layers. Clear either SMOOTH or TOGETHER.</source>
  <translation>测深点联合拟合只适用于层数较少的模型。请取消 SMOOTH 或 TOGETHER。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>Up to {0} soundings can be fitted together, and there are {1}. Split them.</source>
  <translation>最多可联合拟合 {0} 个测深点，现有 {1} 个。请分组处理。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>The soundings have no positions that tell them apart, so they are tied as if evenly spaced in the order of the sheet. For true distances, add columns x and y, or give points (LOCATIONS).</source>
  <translation>测深点没有可相互区分的位置，因此按表中顺序等间距排列来施加横向约束。如需使用实际距离，请添加 x 和 y 列，或给出点位（LOCATIONS）。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>Soundings are tied by their distances, but these have no position: {0}. Give each its x and y. A borehole at a sounding can instead be a known value, as in SE2: depthlast = 30.</source>
  <translation>测深点按相互距离施加横向约束，但以下测深点没有位置：{0}。请给出各点的 x 和 y。位于测深点处的钻孔也可改用已知值表示，如 SE2: depthlast = 30。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>No borehole (POINTS) is within {0} m of a sounding. Check their CRS.</source>
  <translation>测深点 {0} m 范围内没有钻孔（POINTS）。请检查其坐标参照系。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>Boreholes over {0} m from every sounding are left out: {1} of {2}.</source>
  <translation>已略去距所有测深点都超过 {0} m 的钻孔：{2} 个中的 {1} 个。</translation></message>
<message><location filename="../core/soundings/together/layout.py"/>
  <source>There are over {0} boreholes (POINTS) among the soundings. Use fewer.</source>
  <translation>测深点之间的钻孔（POINTS）超过 {0} 个。请减少钻孔数。</translation></message>
</context>
</TS>
