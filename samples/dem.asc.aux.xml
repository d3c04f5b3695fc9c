<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">494.9</MDI>
      <MDI key="STATISTICS_MEAN">401.34878669804</MDI>
      <MDI key="STATISTICS_MINIMUM">400</MDI>
      <MDI key="STATISTICS_STDDEV">7.1741461185059</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
